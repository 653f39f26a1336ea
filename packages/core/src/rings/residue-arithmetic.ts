import { bigInverseMod, inverseMod, mulMod, reduce } from '../arithmetic/residues.js';
import { readIntegerValue } from '../input/arguments.js';
import type { IntegerRing } from './integers.js';

/** The part of a modular ring that depends on how residues are represented. */
export interface ResidueArithmetic<T, A> extends Pick<
  IntegerRing<T, A>,
  'storage' | 'modulus' | 'zero' | 'one' | 'add' | 'sub' | 'neg' | 'mul' | 'from' | 'createArray' | 'sample'
> {
  tryInverse(a: T): T | undefined;
}

/** Residues as numbers, for a modulus of at most 2^32. */
export function wordResidues(m: number, name: string): ResidueArithmetic<number, Uint32Array> {
  return {
    storage: 'word-residue',
    modulus: m,
    zero: 0,
    one: 1,
    add: (a, b) => (a + b >= m ? a + b - m : a + b),
    sub: (a, b) => (a < b ? a - b + m : a - b),
    neg: (a) => (a === 0 ? 0 : m - a),
    mul: (a, b) => mulMod(a, b, m),
    tryInverse: (a) => inverseMod(a, m),
    from(value) {
      if (!Number.isSafeInteger(value))
        return Number(reduce(readIntegerValue(`${name}.from`, 'value', value), BigInt(m)));
      const n = value as number;
      return n > 0 && n < m ? n : ((n % m) + m) % m;
    },
    createArray: (length) => new Uint32Array(length),
    sample: (random) => Math.floor(random() * m),
  };
}

/** Residues as bigints, for a modulus of any size. */
export function bigResidues(m: bigint, name: string): ResidueArithmetic<bigint, bigint[]> {
  const caller = `${name}.from`;
  return {
    storage: 'big-residue',
    modulus: m,
    zero: 0n,
    one: 1n,
    add(a, b) {
      const sum = a + b;
      return sum >= m ? sum - m : sum;
    },
    sub: (a, b) => (a < b ? a - b + m : a - b),
    neg: (a) => (a === 0n ? 0n : m - a),
    mul: (a, b) => (a * b) % m,
    tryInverse: (a) => bigInverseMod(a, m),
    from: (value) => reduce(readIntegerValue(caller, 'value', value), m),
    sample(random) {
      const digits = Array.from({ length: m.toString(16).length + 8 }, () => Math.floor(random() * 16).toString(16));
      return BigInt(`0x${digits.join('')}`) % m;
    },
  };
}
