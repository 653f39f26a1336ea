import type { IntegerProductDetail } from '@divconq/bigint';
import type { TraceNode } from '@divconq/core';
import { superscript } from '../../ui/figures.js';
import type { TraceStep } from '../../ui/trace-steps.js';

export const detailOf = ({ detail }: TraceNode): Partial<IntegerProductDetail> => detail ?? {};

export const numeral = (x: bigint, radix: number): string => x.toString(radix).replace('-', '−');

/** The call's operands, or their lengths where the trace does not hold them. */
export function operandsOf(node: TraceNode, radix: number, times = ' × '): string {
  const { a, b, bits } = detailOf(node);
  if (a !== undefined && b !== undefined) return numeral(a, radix) + times + numeral(b, radix);
  return bits ? `${bits[0]}${times}${bits[1]} bits` : `${node.size} bits`;
}

/** How a step of the library's own algorithms goes on from its pieces, and how it gets back to the product. */
function methodOf(node: TraceNode): { divide: string; combine: string } | undefined {
  const { width, length } = detailOf(node);
  if (width === undefined) return undefined;
  const { label, children } = node;
  const x = `2${superscript(width)}`;
  if (children[0].role === 'low') {
    return { divide: `One number is far longer, so it alone is cut, at bit ${width}.`, combine: `high · ${x} + low` };
  }
  if (label === 'schoolbook') {
    return {
      divide: `The shorter number is read as ${width}-bit digits, and each makes one row.`,
      combine: `The rows are shifted ${width} bits apart and added`,
    };
  }
  if (label === 'four-way') {
    return {
      divide: `Both numbers are cut at bit ${width}, and each half meets each half: four products.`,
      combine: `With x = ${x}, the product is a1·b1 x² + (a0·b1 + a1·b0) x + a0·b0`,
    };
  }
  if (label === 'karatsuba') {
    return {
      divide: `Both numbers are cut at bit ${width}. Three products will do: the low halves, the high halves, and the differences of the halves.`,
      combine: `The middle term costs no further product, since it is the first two less the third. With x = ${x}, the whole is a1·b1 x² + middle x + a0·b0`,
    };
  }
  if (label.startsWith('toom')) {
    return {
      divide: `The ${width}-bit pieces are the coefficients of two polynomials, whose values are multiplied at a few points.`,
      combine: `One polynomial passes through those values, and it is evaluated at x = ${x}`,
    };
  }
  return {
    divide: `Both numbers are cut into ${length} pieces of ${width} bits and transformed, by shifts and additions alone. The values are then multiplied in pairs.`,
    combine: 'The inverse transform gives the coefficients, which are shifted into place and added',
  };
}

export function captionOf({ phase, node }: TraceStep, radix: number): string {
  const { product, wrap, engine, length } = detailOf(node);
  const operands = operandsOf(node, radix);
  const modulo = wrap ? `, modulo 2${superscript(wrap)} + 1` : '';
  const equation =
    product === undefined ? operands : `${operands} = ${numeral(product, radix)}${node.kind === 'base' ? '' : modulo}`;
  if (phase === 'solve') {
    if (node.kind === 'base') return `A base case, multiplied outright: ${equation}.`;
    if (node.kind === 'step') return `${node.label} solves ${equation}; no smaller call is recorded.`;
    const how = length
      ? `, by a transform of length ${length} in ${engine === 'webassembly' ? 'WebAssembly' : 'JavaScript'}`
      : '';
    return `The ${node.label} kernel does it all in one call${how}: ${equation}.`;
  }
  const method = methodOf(node);
  if (phase === 'divide') return `To find ${operands}: ${method?.divide ?? `${node.label} divides the problem.`}`;
  return `${method?.combine ?? `${node.label} combines its parts`}: ${equation}.`;
}
