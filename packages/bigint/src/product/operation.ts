import type { Operation, Random } from '@divconq/core';
import { defineOperation, invalidArgument } from '@divconq/core/internal';
import { countBits, fromPieces } from '../bits.js';
import { engineProductBits, prefersFft } from '../limbs/choose.js';
import { engine } from './algorithms/engine.js';
import { fourWay } from './algorithms/four-way.js';
import { karatsuba } from './algorithms/karatsuba.js';
import { schonhageStrassen } from './algorithms/schonhage-strassen.js';
import { schoolbook } from './algorithms/schoolbook.js';
import { toomCookStep } from './algorithms/toom-cook.js';
import { fft, ntt } from './kernels/transforms.js';
import type { IntegerProductProblem } from './problem.js';

/** An integer of exactly this many bits, of either sign. */
function sampleInteger(random: Random, bits: number): bigint {
  const words = Array.from({ length: Math.ceil(bits / 32) }, () => BigInt(Math.floor(random() * 2 ** 32)));
  const magnitude = BigInt.asUintN(bits, fromPieces(words, 32)) | (1n << BigInt(bits - 1));
  return random() < 0.5 ? -magnitude : magnitude;
}

/**
 * The product of two integers, as an operation for `defineAlgorithm`. Its problem is `{ a, b }`, its result a bigint,
 * and its size the bit length of the shorter operand.
 *
 * @example
 * const quarterSquares = defineAlgorithm(integerProduct, {
 *   name: 'quarter-squares',
 *   run: ({ a, b }) => (square(a + b) - square(a - b)) / 4n,
 * });
 */
export const integerProduct: Operation<IntegerProductProblem, bigint> = defineOperation<IntegerProductProblem, bigint>({
  name: 'integerProduct',
  size: ({ a, b }) => Math.min(countBits(a), countBits(b)),
  extent: ({ a, b }) => countBits(a) + countBits(b),
  algorithms: [schoolbook, fourWay, karatsuba, toomCookStep(3), toomCookStep(4), fft, ntt, schonhageStrassen],
  base: () => engine,
  crossover: engineProductBits,
  choose: ({ a, b }) => (prefersFft(countBits(a), countBits(b)) ? fft : ntt),
  adopt(result, _problem, algorithm) {
    if (typeof result === 'bigint') return result;
    throw invalidArgument('integerProduct', `the result of algorithm "${algorithm}"`, 'a bigint', result);
  },
  contract: {
    sample({ random, size }) {
      const bits = Math.max(1, Math.round(size));
      // Small problems are often lopsided, for tests; large ones are nearly even, for timing.
      const longer = bits + Math.floor(random() ** 2 * Math.min(3 * bits, 128));
      const [a, b] = random() < 0.5 ? [bits, longer] : [longer, bits];
      return { a: sampleInteger(random, a), b: sampleInteger(random, b) };
    },
    verify: ({ a, b }, result) => result === a * b,
  },
});
