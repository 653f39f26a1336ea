// How the functions over rings read their sequences and choose the type of their results.
import {
  type AnySemiring,
  type Complex,
  complex,
  type ComplexArray,
  type ComplexArrayLike,
  float64,
  type Semiring,
} from '@divconq/core';
import {
  allocate,
  inferRing,
  invalidArgument,
  isComplexArray,
  readArrayLike,
  readComplexLength,
  readElements,
  readRing,
  toComplexArray,
  toComplexValues,
} from '@divconq/core/internal';

/** A sequence of ring elements, or complex numbers as two arrays. */
export type Operand = ArrayLike<unknown> | ComplexArrayLike;

type DefaultArray<Inputs> = [Inputs] extends [Float32Array]
  ? Float32Array
  : [Inputs] extends [ArrayLike<number>]
    ? Float64Array
    : [Inputs] extends [ArrayLike<bigint>]
      ? bigint[]
      : [Inputs] extends [ArrayLike<Complex | number>]
        ? Complex[]
        : ArrayLike<unknown>;

/** What comes out for these inputs and this `ring` option: a `ComplexArray` if one went in, else the ring's array. */
export type SequenceResult<Inputs, R> = [Extract<Inputs, ComplexArrayLike>] extends [never]
  ? R extends Semiring<unknown, infer A>
    ? unknown extends A
      ? A & ArrayLike<unknown>
      : A
    : DefaultArray<Inputs>
  : [Inputs] extends [ComplexArray<Float32Array> | Float32Array]
    ? ComplexArray<Float32Array>
    : ComplexArray;

const MAX_TYPED_LENGTH = 2 ** 26;
/** Elements that are objects live on the engine's heap, whose exhaustion cannot be caught. */
const MAX_PLAIN_LENGTH = 2 ** 23;

/** The longest operand over this ring. A result, or the input of a transform, may be twice as long. */
export const maxLength = (ring: AnySemiring): number => (ring.createArray ? MAX_TYPED_LENGTH : MAX_PLAIN_LENGTH);

/** An array-like object, whose elements are not looked at yet. */
export const readSequence = (caller: string, argument: string, value: unknown): ArrayLike<unknown> =>
  readArrayLike(caller, argument, value, 2 * MAX_TYPED_LENGTH);

/** A sequence or a `ComplexArray`, whose parts become `Float64Array`s. */
export function readOperand(caller: string, argument: string, value: unknown): ArrayLike<unknown> | ComplexArray {
  if (!isComplexArray(value)) return readSequence(caller, argument, value);
  readComplexLength(caller, argument, value, MAX_TYPED_LENGTH);
  return {
    re: readElements(caller, `${argument}.re`, value.re, float64),
    im: readElements(caller, `${argument}.im`, value.im, float64),
  };
}

/** The `ring` option, or the ring that the operands imply. */
export function ringOf(caller: string, argument: string, operands: Operand[], ring?: AnySemiring): AnySemiring {
  if (ring !== undefined) return readRing(caller, ring);
  return operands.some(isComplexArray) ? complex : inferRing(caller, argument, operands as ArrayLike<unknown>[]);
}

/** The elements of an operand of up to `multiple` times the ring's longest, for reading only. */
export function readElementsOf(
  caller: string,
  argument: string,
  operand: Operand,
  ring: AnySemiring,
  multiple = 1,
): ArrayLike<unknown> {
  readArrayLike(caller, argument, isComplexArray(operand) ? operand.re : operand, multiple * maxLength(ring));
  if (!isComplexArray(operand)) return readElements(caller, argument, operand, ring);
  if (typeof (ring.zero as Partial<Complex> | undefined)?.im !== 'number') {
    throw invalidArgument(caller, `the ring of the ComplexArray ${argument}`, 'complex', ring.name);
  }
  const values = toComplexValues(operand);
  return ring.storage === 'complex' ? values : readElements(caller, argument, values, ring);
}

const isSingle = (input: Operand): boolean =>
  isComplexArray(input) ? isSingle(input.re) && isSingle(input.im) : input instanceof Float32Array;

/** A result in the layout of the caller's own `inputs`. */
export function inLayoutOf(inputs: Operand[], result: ArrayLike<unknown> | ComplexArray): unknown {
  if (!inputs.some(isComplexArray)) return result;
  return allocate('ComplexArray', () => {
    const parts = isComplexArray(result) ? result : toComplexArray(result as ArrayLike<Complex>);
    return inputs.every(isSingle) ? { re: new Float32Array(parts.re), im: new Float32Array(parts.im) } : parts;
  });
}
