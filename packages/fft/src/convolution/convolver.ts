import type { AnySemiring, Sequence } from '@divconq/core';
import { invalidArgument, readOptions, zeros } from '@divconq/core/internal';
import { inLayoutOf, type Operand, readElementsOf, readOperand, ringOf, type SequenceResult } from '../operands.js';
import { addInto, excerpt } from '../sequences.js';
import { convolution } from './operation.js';
import type { ProductOptions } from './options.js';

/** A filter that remembers the end of the last block. Its results have the array type `A`. */
export interface Convolver<A> {
  /** The next outputs, one for each element of the block. A block that is refused changes nothing. */
  push(block: Operand): A;
  /** The last taps.length − 1 outputs. The convolver is then as new. */
  flush(): A;
}

/**
 * Convolves a stream with fixed taps, with no delay and in memory that does not grow with the stream. The results of
 * every `push` and then `flush`, joined, are `convolve(stream, taps)`. The taps decide the default ring and the layout
 * of the results. A block of b elements through m taps costs O((b + m) · log min(b, m)) where `convolve` has the FFT.
 *
 * @example
 * const echo = createConvolver([1, 0, 0.5]);
 * echo.push([2, 4]); // Float64Array [2, 4]
 * echo.flush(); // Float64Array [1, 2]
 * @throws As `convolve`, and `INVALID_ARGUMENT` if there are no taps.
 */
export function createConvolver<X extends Operand, R extends AnySemiring | undefined = undefined>(
  taps: X,
  options?: ProductOptions<R>,
): Convolver<SequenceResult<X, R>> {
  const caller = 'createConvolver';
  const settings = { ...readOptions(caller, options) };
  const operand = readOperand(caller, 'taps', taps);
  const ring = ringOf(caller, 'taps', [operand], settings.ring);
  const elements = readElementsOf(caller, 'taps', operand, ring);
  if (elements.length === 0) throw invalidArgument(caller, 'the length of taps', 'at least 1', 0);
  const b = excerpt(ring, elements, 0, elements.length);
  // A wrong option is refused now, not at the first block.
  convolution.solve({ ring, a: [], b }, settings, caller);

  let tail = zeros(ring, b.length - 1);
  return {
    push(block) {
      const a = readElementsOf('push', 'block', readOperand('push', 'block', block), ring);
      const product = convolution.solve({ ring, a, b }, settings, 'push') as Sequence<unknown>;
      if (a.length > 0) {
        addInto(ring, product, tail);
        tail = excerpt(ring, product, a.length, tail.length);
      }
      return inLayoutOf([taps], excerpt(ring, product, 0, a.length)) as SequenceResult<X, R>;
    },
    flush() {
      const rest = tail;
      tail = zeros(ring, rest.length);
      return inLayoutOf([taps], rest) as SequenceResult<X, R>;
    },
  };
}
