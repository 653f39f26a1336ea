import type { Context } from '@divconq/core';
import { section, zeros } from '@divconq/core/internal';
import { addInto, noted } from '../../sequences.js';
import { type ConvolutionProblem, type ConvolutionResult, longerLength, productLength } from '../problem.js';

/** Overlap-add: cuts the longer operand into blocks, multiplies each by the other, and adds them up in their places. */
export function multiplyInBlocks(
  problem: ConvolutionProblem,
  blockLength: number,
  context: Context<ConvolutionProblem, ConvolutionResult>,
): ConvolutionResult {
  const { ring, a, b } = problem;
  const product = zeros(ring, productLength(problem));
  for (let start = 0; start < longerLength(problem); start += blockLength) {
    const end = start + blockLength;
    const part = a.length >= b.length ? { ring, a: section(a, start, end), b } : { ring, a, b: section(b, start, end) };
    addInto(ring, product, context.recurse(part, 'block'), start);
  }
  context.annotate?.({ blockLength, ...noted({ a, b, product }) });
  return product;
}
