export { fft, ifft, irfft, type ParallelFftOptions, rfft } from './parallel/batches.js';
export { convolve, type ParallelConvolveOptions } from './parallel/convolve.js';
export { fftn, ifftn, irfftn, type ParallelFftnOptions, rfftn } from './parallel/fftn.js';

// Keeps the main entry point's code in one shared file, since each further file would slow its start-up.
export {} from './index.js';
