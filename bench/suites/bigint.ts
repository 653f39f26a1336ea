import { divmod, format, gcd, modPow, multiply, parse, sqrt } from '@divconq/bigint';
import { pi } from '@divconq/example-pi';
import { randomBits } from '../src/data.js';
import { type Race, race, type Suite } from '../src/rows.js';
import { gmpJob } from './bigint/gmp.js';
import { nativeArithmetic } from './bigint/native.js';

type Targets = Pick<Race, 'must' | 'aim'>;

interface Sides {
  ours(...operands: bigint[]): bigint[];
  native?(...operands: bigint[]): bigint[];
  gmp: Parameters<typeof gmpJob>[2];
}

/** A race against gmp-wasm, and against the engine where it has an operator. */
function againstGmp(job: string, targets: Targets, sizes: readonly number[], { ours, native, gmp }: Sides): Race {
  return race<bigint[], unknown>(job, targets, async () => {
    const operands = sizes.map(randomBits);
    const { run, read, close } = await gmpJob(ours(...operands).length, operands, gmp);
    return {
      ours: () => ours(...operands),
      peers: { ...(native && { native: () => native(...operands) }), 'gmp-wasm': run },
      agree: (mine, theirs, peer) => (peer === 'native' ? (theirs as bigint[]) : read()).every((x, i) => x === mine[i]),
      close,
    };
  });
}

function againstNative<T>(job: string, targets: Targets, prepare: () => [ours: () => T, native: () => T]): Race {
  return race(job, targets, () => {
    const [ours, native] = prepare();
    return { ours, peers: { native }, agree: (mine, theirs) => mine === theirs };
  });
}

/** The aims against native GMP are its times as a share of the fastest peer's. */
const productAgainstGmp = (exponent: number, aim: number): Race =>
  againstGmp(`integer product, 2^${exponent} bits`, { must: 2.5, aim }, [2 ** exponent, 2 ** exponent], {
    ours: (a, b) => [multiply(a, b)],
    native: (a, b) => [a * b],
    gmp: (gmp, product, a, b) => gmp.mpz_mul(product, a, b),
  });

const sweep = (job: string, aBits: number, bBits: number, targets: Targets = { must: 0.9 }): Race =>
  againstNative(job, targets, () => {
    const [a, b] = [randomBits(aBits), randomBits(bBits)];
    return [() => multiply(a, b), () => a * b];
  });

const suite: Suite = {
  title: 'Big integers',
  rows: [
    productAgainstGmp(20, 3.2),
    productAgainstGmp(23, 3.8),
    againstGmp('division, 2^21 by 2^20 bits', { must: 2, aim: 4.1 }, [2 ** 21, 2 ** 20], {
      ours: (a, b) => Object.values(divmod(a, b)),
      // The engine is timed on the quotient alone.
      native: (a, b) => [a / b],
      gmp: (gmp, quotient, remainder, a, b) => gmp.mpz_tdiv_qr(quotient, remainder, a, b),
    }),
    againstGmp('square root, 2^23 bits', { must: 1.5, aim: 3.6 }, [2 ** 23], {
      ours: (a) => [sqrt(a)],
      gmp: (gmp, root, a) => gmp.mpz_sqrt(root, a),
    }),
    againstGmp('gcd, 2^20 bits', { must: 0.6, aim: 1.5 }, [2 ** 20, 2 ** 20], {
      ours: (a, b) => [gcd(a, b)],
      gmp: (gmp, divisor, a, b) => gmp.mpz_gcd(divisor, a, b),
    }),
    ...[12, 13, 14, 15, 16, 18, 22, 24, 26].map((e) => sweep(`sweep: product, 2^${e} bits`, 2 ** e, 2 ** e)),
    sweep('product, 2^16 by 2^23 bits', 2 ** 16, 2 ** 23),
    sweep('product, 256 bits', 256, 256, {}),
    againstNative('10^6 digits of π', {}, () => [() => pi(1e6), () => pi(1e6, { arithmetic: nativeArithmetic })]),
    againstNative('format, 10^6 digits', {}, () => {
      const a = randomBits(3_321_928);
      return [() => format(a), () => a.toString()];
    }),
    againstNative('parse, 10^6 digits', {}, () => {
      const text = format(randomBits(3_321_928));
      return [() => parse(text), () => BigInt(text)];
    }),
    againstNative('modPow, 2048 bits', {}, () => {
      const [a, e, m] = [2047, 2048, 2048].map(randomBits);
      const step = (power: bigint, bit: string): bigint =>
        (bit === '1' ? ((power * power) % m) * a : power * power) % m;
      return [() => modPow(a, e, m), () => [...e.toString(2)].reduce(step, 1n)];
    }),
  ],
};

export default suite;
