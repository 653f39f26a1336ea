import { countBits, fromPieces, toPieces } from '../../bits.js';
import { noted, type ProductAlgorithm } from '../problem.js';

/** Long multiplication: one row for each digit of the shorter operand, shifted into place and added up. */
export const schoolbook: ProductAlgorithm = {
  name: 'schoolbook',
  recurrence: 'T(n) = T(n-1) + n',
  cutoff: 64,
  run(problem, context) {
    const { a, b } = problem;
    const cutsA = countBits(a) < countBits(b);
    const [short, long] = cutsA ? [a, b] : [b, a];
    const bits = countBits(short);
    // A digit is a machine word, unless a low cutoff asks for a word itself to be divided.
    const width = bits > 64 ? 64 : bits > 4 ? 4 : 1;
    const digits = toPieces(short, width, Math.ceil(bits / width));

    const settled: bigint[] = [];
    let carry = 0n;
    for (const [i, digit] of digits.entries()) {
      const sum = carry + context.recurse(cutsA ? { a: digit, b } : { a, b: digit }, `row ${i}`);
      settled.push(BigInt.asUintN(width, sum));
      carry = sum >> BigInt(width);
    }
    const [aPieces, bPieces] = cutsA ? [digits, [long]] : [[long], digits];
    return noted(problem, context, fromPieces([...settled, carry], width), { width, aPieces, bPieces });
  },
};
