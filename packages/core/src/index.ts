export {
  type Abilities,
  type Conjugation,
  type ExactDivision,
  hasConjugation,
  hasExactDivision,
  hasMagnitude,
  hasModulus,
  hasRootsOfUnity,
  hasTextForm,
  type Magnitude,
  type Modulus,
  type RootsOfUnity,
  type TextForm,
} from './algebra/abilities.js';
export { counting, type Counts } from './algebra/counting.js';
export { defineField, defineRing, type FieldDefinition, type RingDefinition } from './algebra/define-ring.js';
export {
  type AnyField,
  type AnyRing,
  type AnySemiring,
  type Field,
  isField,
  isRing,
  type Ring,
  type Semiring,
  type Sequence,
  type Storage,
} from './algebra/structures.js';
export { DivconqError, type ErrorCode } from './errors.js';
export type { ComplexArray, ComplexArrayLike } from './input/complex-array.js';
export {
  type Algorithm,
  type AlgorithmDefinition,
  type AnyAlgorithm,
  type Context,
  defineAlgorithm,
} from './operations/algorithm.js';
export type { Operation, OperationOptions } from './operations/operation.js';
export { type OverRing, overRing } from './operations/over-ring.js';
export { definePlugin, type Plugin } from './plugin.js';
export { type Random, seededRandom } from './random.js';
export { builtinRings } from './rings/builtin.js';
export { type Complex, complex } from './rings/complex.js';
export { float32, float64, type FloatField } from './rings/floats.js';
export { type IntegerRing, integers } from './rings/integers.js';
export { minPlus } from './rings/min-plus.js';
export { modular, type PrimeField, primeField, type PrimeFieldOptions } from './rings/modular.js';
export { type Rational, type RationalField, rationals } from './rings/rationals.js';
export { createTrace, type Trace, type TraceNode } from './trace.js';

// Every entry point reaches this one and internal.ts, so that the build puts what they share in one file. Each further
// file would add a millisecond or two to the start-up of every package.
export {} from './internal.js';
