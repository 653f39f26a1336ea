// The linear passes around the transforms. `LimbKernel`, in src/limbs/kernel.ts, says what each one does.
export { joinDigits, multiplySpectra, splitDigits } from './digits';
export { garnerStep, multiplyAdd, reduceLimbs } from './residues';
