import type { Complex } from '@divconq/core';
import { toComplexArray, toComplexValues } from '@divconq/core/internal';
import { noted } from '../../sequences.js';
import { fft } from '../../transform/fft.js';
import { floatEngine } from '../../transform/float-convolution.js';
import type { RootsAlgorithm } from '../problem.js';

/** For complex numbers and any length. */
export const complexFft: RootsAlgorithm = {
  name: 'fft',
  kernel: true,
  run({ coefficients }, context) {
    const values = toComplexValues(fft(toComplexArray(coefficients as Complex[]), { sign: 1 }));
    context.annotate?.({ engine: floatEngine(), ...noted({ coefficients, values }) });
    return values;
  },
};
