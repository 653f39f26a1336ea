import { expect } from 'vitest';
import { type AnySemiring, DivconqError, type ErrorCode } from '../src/index.js';
import { defineOperation } from '../src/internal.js';

export function refusal(call: () => unknown, code: ErrorCode) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(DivconqError);
    expect(error).toMatchObject({ code });
    return error as DivconqError;
  }
  throw new Error(`expected ${code}, but nothing was thrown`);
}

export interface ProductProblem {
  ring: AnySemiring;
  values: unknown[];
}

const fold = ({ ring, values }: ProductProblem) => values.reduce((product, x) => ring.mul(product, x), ring.one);
const loop = { name: 'loop', run: fold };
const halves = {
  name: 'halves',
  cutoff: 2,
  run({ ring, values }: ProductProblem, { recurse, annotate }) {
    const middle = values.length >> 1;
    annotate?.({ middle });
    return ring.mul(
      recurse({ ring, values: values.slice(0, middle) }, 'left'),
      recurse({ ring, values: values.slice(middle) }, 'right'),
    );
  },
};

/** The product of a list: about the smallest operation that has a recursion. */
export const listProduct = defineOperation<ProductProblem, unknown>({
  name: 'listProduct',
  size: ({ values }) => values.length,
  algorithms: [halves],
  base: () => loop,
  crossover: () => 8,
  choose: () => halves,
  contract: {
    overRings: true,
    sample: ({ ring, size, element }) => ({ ring, values: Array.from({ length: size }, element) }),
    verify: (problem, result, same) => same(result, fold(problem)),
  },
});
