// What the divconq packages build their operations from. These functions trust their arguments.
export { section, zeros } from './algebra/arrays.js';
export { divisionBy, repeat, sameRing } from './algebra/derived.js';
export { isPrime, primeFactors } from './arithmetic/primes.js';
export { bigInverseMod, gcd, inverseMod, mulMod, powMod, reduce } from './arithmetic/residues.js';
export { productError, unitRoot } from './arithmetic/unit-circle.js';
export { allocate, describe, divisionByZero, invalidArgument, parseError } from './errors.js';
export {
  readArrayLike,
  readChoice,
  readInteger,
  readIntegerValue,
  readOptions,
  readRing,
  readSize,
  readText,
  requireMembers,
} from './input/arguments.js';
export { isComplexArray, readComplexLength, toComplexArray, toComplexValues } from './input/complex-array.js';
export { inferRing, readElement, readElements } from './input/sequences.js';
export { type KernelInstance, lazyKernel } from './kernel.js';
export {
  type Contract,
  defineOperation,
  type OperationDefinition,
  type ProblemSource,
} from './operations/operation.js';
export { seededRandom } from './random.js';
export { readTrace } from './trace.js';

// Keeps the build to one shared file; see index.ts.
export {} from './index.js';
