import { afterEach, describe, expect, test, vi } from 'vitest';
import { complex, defineRing, DivconqError, float32, float64, integers, minPlus, modular } from '../src/index.js';
import { inferRing, lazyKernel, readElements, zeros } from '../src/internal.js';
import { refusal } from './support.js';

describe('reading sequences', () => {
  test('the ring follows from the values', () => {
    const infer = (...sequences) => inferRing('f', 'a and b', sequences);
    expect(infer(new Float32Array(2), new Float32Array(1))).toBe(float32);
    expect(infer(new Float32Array(2), [1])).toBe(float64);
    expect(infer([], new BigInt64Array(1))).toBe(integers);
    expect(infer([1], [2, { re: 1, im: 0 }])).toBe(complex);
    for (const values of [[1, 2n], ['1'], new Array(2)]) refusal(() => infer(values), 'INVALID_ARGUMENT');
  });

  test('elements are converted, and a reduced typed array is not copied', () => {
    const reduced = Uint32Array.of(1, 6);
    expect(readElements('f', 'a', reduced, modular(7))).toBe(reduced);
    expect(readElements('f', 'a', Uint32Array.of(7, 2 ** 32 - 1), modular(7))).toEqual(Uint32Array.of(0, 3));
    expect(zeros(minPlus, 1)).toEqual(Float64Array.of(Infinity));
  });

  test('an error names the function, the index, what was expected and what arrived', () => {
    expect(refusal(() => readElements('f', 'a', [1, 1.5], modular(7)), 'INVALID_ARGUMENT').message).toBe(
      'f: a[1] must be an element of modular(7) (a bigint or a safe integer), got 1.5',
    );
    refusal(
      () => readElements('f', 'a', new Array(2), defineRing({ ...integers, from: undefined })),
      'INVALID_ARGUMENT',
    );
  });

  test('an impossible allocation is a DivconqError', () => {
    refusal(() => zeros(float64, 2 ** 50), 'LIMIT_EXCEEDED');
  });
});

test('an error from another copy of core is an instance of DivconqError', () => {
  expect(Object.assign(new Error(), { name: 'DivconqError', code: 'NO_SOLUTION' })).toBeInstanceOf(DivconqError);
  expect(new Error()).not.toBeInstanceOf(DivconqError);
});

describe('the kernel loader', () => {
  // A module that only exports a memory, of no pages at first.
  const binary = btoa('\0asm\x01\0\0\0\x05\x03\x01\0\0\x07\x0a\x01\x06memory\x02\0');
  afterEach(() => void vi.unstubAllGlobals());

  test('keeps one instance, whose views follow its memory', () => {
    const load = lazyKernel(binary);
    const instance = load()!;
    instance.reserve(100);
    instance.f64[8] = 1.5;
    instance.reserve(2 ** 20);
    expect([instance.f64[8], instance.u8.length]).toEqual([1.5, 2 ** 20]);
    expect(load() === instance).toBe(true);
  });

  test('drops an instance that grew very large, which its caller can still use', () => {
    const load = lazyKernel(binary);
    const instance = load()!;
    instance.reserve(300 * 2 ** 20);
    expect(instance.u8.length).toBe(300 * 2 ** 20);
    expect(load()!.u8.length).toBe(0);
  });

  test('works again after memory could not grow', () => {
    const instance = lazyKernel(binary)()!;
    refusal(() => instance.reserve(2 ** 40), 'LIMIT_EXCEEDED');
    instance.reserve(100);
    expect(instance.u8.length).toBe(2 ** 16);
  });

  test("decodes the module without Node's Buffer too", () => {
    vi.stubGlobal('Buffer', undefined);
    const instance = lazyKernel(binary)();
    vi.unstubAllGlobals();
    expect(instance?.start).toBe(64);
  });

  test('gives nothing where WebAssembly is missing, and compiles nothing until called', () => {
    const load = lazyKernel(binary);
    vi.stubGlobal('WebAssembly', undefined);
    expect(load()).toBeUndefined();
  });
});
