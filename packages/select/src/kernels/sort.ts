// Binds the sorting kernels. Each copies its range into WebAssembly memory once, and the result back.
import type { AlgorithmDefinition, Context } from '@divconq/core';
import { allocate, type KernelInstance, lazyKernel } from '@divconq/core/internal';
import { binary } from '../generated/sort.js';
import type { Range } from '../range.js';
import type { SortingAlgorithm } from '../sorting/problem.js';
import { mergeNumbers, partitionNumbers } from './sort-fallback.js';

interface Exports {
  sortByMerging(data: number, n: number): void;
  sortByPartitioning(data: number, n: number, seed: number, depth: number): void;
  sortAndCount(data: number, n: number): number;
  sortIndices(data: number, n: number): void;
}

const load = lazyKernel<Exports>(binary);

function open(
  bytes: number,
  { annotate }: Pick<Context<never, never>, 'annotate'>,
): KernelInstance<Exports> | undefined {
  const kernel = load();
  annotate?.({ engine: kernel ? 'webassembly' : 'typescript' });
  kernel?.reserve(kernel.start + bytes);
  return kernel;
}

const numbersIn = ({ values, start, end }: Range): Float64Array =>
  end - start === values.length ? (values as Float64Array) : (values as Float64Array).subarray(start, end);

function runOn<R>({ f64, start }: KernelInstance<Exports>, numbers: Float64Array, work: (data: number) => R): R {
  f64.set(numbers, start / 8);
  const result = work(start);
  numbers.set(f64.subarray(start / 8, start / 8 + numbers.length));
  return result;
}

export const mergesortKernel: SortingAlgorithm = {
  name: 'branch-free-mergesort',
  kernel: true,
  run(problem, context) {
    const numbers = numbersIn(problem);
    const kernel = open(16 * numbers.length, context);
    if (kernel) runOn(kernel, numbers, (data) => kernel.exports.sortByMerging(data, numbers.length));
    else mergeNumbers(numbers);
    return problem.values;
  },
};

export const quicksortKernel: SortingAlgorithm = {
  name: 'branch-free-quicksort',
  kernel: true,
  run(problem, context) {
    const numbers = numbersIn(problem);
    const [n, { random }] = [numbers.length, problem];
    const depth = 2 * (32 - Math.clz32(n));
    const kernel = open(16 * n, context);
    if (kernel) runOn(kernel, numbers, (data) => kernel.exports.sortByPartitioning(data, n, random() * 2 ** 32, depth));
    else partitionNumbers(numbers, 0, n, random, depth);
    return problem.values;
  },
};

export const countingKernel: AlgorithmDefinition<Range, number> = {
  name: 'branch-free-count',
  kernel: true,
  run(problem, context) {
    const numbers = numbersIn(problem);
    const kernel = open(16 * numbers.length, context);
    if (!kernel) return mergeNumbers(numbers);
    return runOn(kernel, numbers, (data) => kernel.exports.sortAndCount(data, numbers.length));
  },
};

/** Each index travels with a copy of its key, so that the merges read memory in order. */
export const indexKernel: SortingAlgorithm = {
  name: 'branch-free-mergesort',
  kernel: true,
  run({ values, start, end, keys }, context) {
    const indices = (values as Uint32Array).subarray(start, end);
    const n = indices.length;
    const kernel = open(32 * n, context);
    const copies = kernel ? kernel.f64.subarray(kernel.start / 8) : allocate('sorting', () => new Float64Array(n));
    for (let i = 0; i < n; i++) copies[i] = keys![indices[i]];
    if (kernel) {
      const word = kernel.start / 4;
      kernel.u32.set(indices, word + 2 * n);
      kernel.exports.sortIndices(kernel.start, n);
      indices.set(kernel.u32.subarray(word, word + n));
    } else {
      mergeNumbers(copies, indices);
    }
    return values;
  },
};
