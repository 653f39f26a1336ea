import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format, parse } from '../src/index.js';
import { ENGINE_FORMAT_BITS, ENGINE_PARSE_BITS } from '../src/thresholds.js';
import { around, bits, expectCode, expectSame, holds, integers } from './support.js';

const radixes = fc.integer({ min: 2, max: 36 });

function roundTrip(a, radix) {
  const text = a.toString(radix);
  expectSame(format(a, radix), text, `format in base ${radix}`);
  expectSame(parse(text, radix), a, `parse in base ${radix}`);
}

test('format agrees with toString, and parse undoes it', () => {
  holds(fc.property(integers(600), radixes, roundTrip), 500);
  for (let radix = 2; radix <= 36; radix++) roundTrip(-bits(3 * ENGINE_FORMAT_BITS + 100 * radix), radix);
  for (const size of [...around(ENGINE_FORMAT_BITS), ...around(ENGINE_PARSE_BITS), 600_000]) roundTrip(bits(size), 10);
});

test('long runs of zeros and nines survive', () => {
  for (const radix of [10, 7, 36]) {
    const digits = BigInt(Math.ceil((5 * ENGINE_FORMAT_BITS) / Math.log2(radix)));
    for (const offset of [-1n, 0n, 1n]) roundTrip(BigInt(radix) ** digits + offset, radix);
  }
});

test('parse takes a sign, spaces, either case, leading zeros and separators', () => {
  expect([parse(' \n-1_000\t'), parse('+007'), parse('-0'), parse('fF', 16n), parse('0b1', 16)]).toEqual([
    -1000n,
    7n,
    0n,
    255n,
    0xb1n,
  ]);
});

test.each([
  ['', 0],
  ['-', 1],
  ['- 1', 1],
  ['--1', 1],
  [' 12x', 3],
  ['1 2', 1],
  ['1.5', 1],
  ['0x10', 1],
  ['_1', 0],
  ['1_', 1],
  ['1__2', 1],
])('parse refuses %j at position %i', (text, position) => {
  expect(() => parse(text)).toThrow(expect.objectContaining({ code: 'PARSE_ERROR', position }));
});

test('any text is parsed as its grammar says', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'0017789azAZ__+- \n.\u212a'), maxLength: 6 });
  holds(
    fc.property(texts, radixes, (text, radix) => {
      const plain = text.replaceAll('_', '');
      const valid =
        /^\s*[+-]?[0-9a-zA-Z]+(_[0-9a-zA-Z]+)*\s*$/.test(text) && [...plain].every((c) => !(parseInt(c, 36) >= radix));
      if (valid) expect(parse(text, radix)).toBe(BigInt(parseInt(plain, radix)));
      else expectCode('PARSE_ERROR', () => parse(text, radix));
    }),
    2000,
  );
});

test('a radix outside 2 to 36 is refused', () => {
  for (const radix of [1, 37, 2.5, '10', null]) {
    expectCode('INVALID_ARGUMENT', () => format(1n, radix));
    expectCode('INVALID_ARGUMENT', () => parse('1', radix));
  }
});
