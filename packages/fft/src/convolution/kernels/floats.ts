import type { Complex } from '@divconq/core';
import { toComplexArray, toComplexValues } from '@divconq/core/internal';
import { convolveComplex, convolveReal, floatEngine } from '../../transform/float-convolution.js';
import { confiningNonFinite } from '../non-finite.js';
import { tuned } from './tuned.js';

export const realKernel = confiningNonFinite(
  tuned('fft', floatEngine, ({ ring, a, b }) =>
    convolveReal(a as Float64Array, b as Float64Array, ring.storage === 'float32' ? 'f32' : 'f64'),
  ),
);

export const complexKernel = confiningNonFinite(
  tuned('fft', floatEngine, ({ a, b }) =>
    toComplexValues(convolveComplex(toComplexArray(a as Complex[]), toComplexArray(b as Complex[]))),
  ),
);
