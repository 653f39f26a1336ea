import { builtinRings, complex, DivconqError, float32, integers, minPlus, primeField, rationals } from '@divconq/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMatrixMarket, matrices, Matrix, parseMatrixMarket } from '../../src/index.js';
import { build, failure, random } from '../decompositions/oracle.js';

const file = (header, ...lines) => [`%%MatrixMarket matrix ${header}`, ...lines, ''].join('\n');
const read = (text, ring?) => {
  const a = parseMatrixMarket(text, { ring });
  return a.toArray().map((row) => row.map(a.ring.format).join(' '));
};
const sample = file('coordinate real general', '% a comment', '2 3 2', '1 3 2.5e-1', '2 1 -4');

test.each([
  [sample, ['0 0 0.25', '-4 0 0']],
  [file('array integer general', '2 2', '1', '2', '3', '4'), ['1 3', '2 4']],
  [file('array real symmetric', '2 2', '1', '2', '3'), ['1 2', '2 3']],
  [file('array real skew-symmetric', '3 3', '1', '2', '3'), ['0 -1 -2', '1 0 -3', '2 3 0']],
  [file('array complex hermitian', '2 2', '1 0', '2 3', '4 0'), ['1 2-3i', '2+3i 4']],
  [file('coordinate complex symmetric', '2 2 1', '2 1 2 3'), ['0 2+3i', '2+3i 0']],
  [file('coordinate pattern symmetric', '2 2 3', '1 1', '2 1', '2 1'), ['1 1', '1 0']],
  [file('coordinate real skew-symmetric', '2 2 2', '1 2 1', '1 2 1.5D+0'), ['0 2.5', '-2.5 0']],
  [file('array real general', '1 2', '-inf', 'NaN'), ['-Infinity NaN']],
])('reads %j', (text, rows) => expect(read(text)).toEqual(rows));

test('letter case, tabs, line ends, blank lines, comments and a byte-order mark change nothing', () => {
  const variants = [
    sample.toUpperCase(),
    sample.replaceAll(' ', ' \t'),
    sample.trim(),
    `\uFEFF${sample}`,
    `\n${sample}% end`,
  ];
  for (const end of ['\r\n', '\r', ' \n\n  ', '\n% note\n']) variants.push(sample.replaceAll('\n', end));
  for (const text of variants) expect(read(text)).toEqual(read(sample));
});

test('an exact ring reads exactly', () => {
  const text = (...values) => file('array real general', `1 ${values.length}`, ...values);
  expect(read(text('0.1', '-2E-03', '1/3'), rationals)).toEqual(['1/10 -1/500 1/3']);
  expect(read(text('9007199254740993', '1.5e1'), integers)).toEqual(['9007199254740993 15']);
  expect(read(text('-1', '0.5'), primeField(7))).toEqual(['6 4']);
  expect(() => read(text('1', '0.5'), integers)).toThrow(failure('PARSE_ERROR', /element of integers on line 4/));
  expect(() => read(text('1e999999'), rationals)).toThrow(failure('LIMIT_EXCEEDED', /line 3/));
  expect(() => read(text('1e39'), float32)).toThrow(failure('PARSE_ERROR'));
  expect(read(sample, minPlus)).toEqual(['Infinity Infinity 0.25', '-4 Infinity Infinity']);
});

test.each([
  ['', /"%%MatrixMarket" on line 1, got the end of the file/],
  [file('array pattern general'), /line 1, got "pattern"/],
  [file('array real general', '2'), /number of columns on line 2/],
  [file('array real symmetric', '2 3'), /square/],
  [file('array real general', '2 1', '1'), /row 2 and column 1 on line 3, got the end of the file/],
  [file('array real general', '2 1', '1 2'), /end of the line on line 3/],
  [file('array real general', '1 1', '1', '2'), /end of the file.*line 4/],
  [file('array real general', '1 1', '1,5'), /a number on line 3, got "1,5"/],
  [file('array real general', '1 1', '1e999'), /range/],
  [file('array integer general', '1 1', '1.5'), /an integer/],
  [file('array complex hermitian', '1 1', '1 1'), /a real number/],
  [file('coordinate real general', '2 2 2', '1 1 1'), /entry 2 of 2 on line 3/],
  [file('coordinate real general', '2 2 1', '3 1 1'), /row index from 1 to 2 on line 3/],
  [file('coordinate real general', '2 2 1', '1 0 1'), /column index from 1 to 2 on line 3/],
  [file('coordinate real skew-symmetric', '2 2 1', '1 1 1'), /zero/],
  [file('coordinate real symmetric', '2 2 2', '2 1 1', '1 2 1'), /mirror image.*line 4/],
  [[...sample].join('\0'), /UTF-16/],
])('refuses %j', (text, message) => expect(() => parseMatrixMarket(text)).toThrow(failure('PARSE_ERROR', message)));

test('an error gives the position of its word', () => {
  const text = sample.replace('-4', 'four');
  expect(() => parseMatrixMarket(text)).toThrow(expect.objectContaining({ position: text.indexOf('four') }));
});

test('bad arguments and absurd sizes are refused at once', () => {
  for (const size of ['9000000 9000000 1', `0 ${'9'.repeat(400)} 0`]) {
    expect(() => parseMatrixMarket(file('coordinate real general', size))).toThrow(failure('LIMIT_EXCEEDED'));
  }
  expect(() => parseMatrixMarket(new Uint8Array(4))).toThrow(failure('INVALID_ARGUMENT'));
  expect(() => read(file('array complex general', '0 0'), rationals)).toThrow(failure('UNSUPPORTED_RING'));
  expect(() => formatMatrixMarket([[1]])).toThrow(failure('INVALID_ARGUMENT'));
  expect(() => formatMatrixMarket(Matrix.identity(1), { format: 'dense' })).toThrow(failure('INVALID_ARGUMENT'));
  expect(() => formatMatrixMarket(Matrix.identity(1, { ring: matrices(integers, 2) }))).toThrow(
    failure('UNSUPPORTED_RING'),
  );
});

test.each(builtinRings())('formatting and parsing gives a matrix over $name back', (ring) => {
  const side = fc.integer({ min: 0, max: 5 });
  const property = fc.property(side, side, fc.constantFrom('auto', 'array', 'coordinate'), (rows, cols, format) => {
    const a = build(rows, cols, () => (random() < 0.5 ? ring.zero : ring.sample(random)), ring);
    expect(parseMatrixMarket(formatMatrixMarket(a, { format }), { ring })).toEqual(a);
  });
  fc.assert(property, { seed: 4, numRuns: 30 });
});

test('a symmetry that holds halves the file, and one that does not is refused', () => {
  const a = Matrix.from(
    [
      [1, { re: 2, im: -3 }],
      [{ re: 2, im: 3 }, 4],
    ],
    { ring: complex },
  );
  expect(formatMatrixMarket(a, { symmetry: 'hermitian' })).toBe(
    file('array complex hermitian', '2 2', '1 0', '2 3', '4 0'),
  );
  expect(() => formatMatrixMarket(a, { symmetry: 'symmetric' })).toThrow(failure('INVALID_ARGUMENT', /\(1, 0\)/));
});

test('a rational is written as a decimal where it has one', () => {
  const a = Matrix.from([['-1/8', '5/2', '1/3'].map(rationals.parse)], { ring: rationals });
  expect(formatMatrixMarket(a)).toBe(file('array real general', '1 3', '-0.125', '2.5', '1/3'));
});

test('any damage to a file gives a matrix or a clean error', () => {
  const patch = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('\n', '-', '1e', '/0', 'nan', '0'));
  const property = fc.property(
    fc.nat(sample.length),
    fc.nat(4),
    patch,
    fc.constantFrom(...builtinRings()),
    (at, cut, text, ring) => {
      try {
        return parseMatrixMarket(sample.slice(0, at) + text + sample.slice(at + cut), { ring }) instanceof Matrix;
      } catch (error) {
        return error instanceof DivconqError;
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1500 });
});
