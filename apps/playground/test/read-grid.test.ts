import { describe, expect, test } from 'vitest';
import { load } from '../src/pages/matrices/grid/load.js';

const LONG = '18446744073709551617';
const NEXT = '18446744073709551618';
const read = async (source, options = {}) => {
  const { grid, problem } = await load({ source, ...options });
  if (problem) throw new Error(problem);
  return grid.map((row) => row.join(' ')).join('; ');
};

describe('a table keeps every digit', () => {
  test.each([
    ['commas', `${LONG},0.1\n${NEXT},-2`, `${LONG} 0.1; ${NEXT} -2`],
    [
      'JSON rows',
      `[[${LONG}, "1/3"], [${NEXT}, 0.10000000000000000001]]`,
      `${LONG} 1/3; ${NEXT} 0.10000000000000000001`,
    ],
    ['JSON columns', `{"a": [${LONG}, 1], "b": [${NEXT}, 2]}`, `${LONG} ${NEXT}; 1 2`],
    ['nothing but fractions', '1/2 1/3\n1/4 -1/5', '1/2 1/3; 1/4 -1/5'],
    ['fractions under a header', 'p,q\r\n1/2,1/3\r\n1/4,5\r\n', '1/2 1/3; 1/4 5'],
    ['complex entries', '1+2i\t3i\n4\t1-i', '1+2i 3i; 4 1-i'],
    ['decimal commas', '0,12345678901234567891;1,250\n2;3,5', '0.12345678901234567891 1.25; 2 3.5'],
    ['quoted thousands', '"12,345,678,901,234,567,891",1\n2,3', '12345678901234567891 1; 2 3'],
    ['quoted cells side by side', `"1","2"\n"${LONG}","4"`, `1 2; ${LONG} 4`],
    ['NumPy’s padding', '1.000000000000000000e+00 2.500000000000000000e-01\n3 4', '1 0.25; 3 4'],
    ['exponents past a double', '1e400 1e-400\n2 3', '1e400 1e-400; 2 3'],
    ['numbers like the stand-ins', `777000000000000 ${LONG}\n7.77e14 1`, `777000000000000 ${LONG}; 7.77e14 1`],
    [
      'Matrix Market',
      `%%MatrixMarket matrix coordinate real general\n2 3 3\n1 2 ${LONG}\n2 1 0.10000000000000000001\n2 3 -1.5\n`,
      `0 ${LONG} 0; 0.10000000000000000001 0 -1.5`,
    ],
    [
      'Hermitian Matrix Market',
      '%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 1 2\n',
      '0 1-2i; 1+2i 0',
    ],
  ])('%s', async (_, text, expected) => expect(await read(text)).toBe(expected));

  test('in UTF-16', async () => {
    expect(await read(new Blob([Buffer.from(`\ufeff${LONG}\t1/2\r\n3\t4`, 'utf16le')]))).toBe(`${LONG} 1/2; 3 4`);
  });
});

test('a column of names is left out with a note, and columns can be chosen', async () => {
  const source = 'name,p,q\nfirst,1,2\nsecond,3,4';
  expect((await load({ source })).notes).toEqual(['Left out: name.']);
  expect(await read(source)).toBe('1 2; 3 4');
  expect(await read(source, { columns: [2] })).toBe('2; 4');
});

test('a message or a note quotes what was typed, not its stand-in', async () => {
  expect((await load({ source: '# from 1/2 on\n1,2\n3,4' })).notes.join()).toContain('from 1/2 on');
  await expect(read(`1;0,12345678901234567891\n2;1.5`)).rejects.toThrow('0,12345678901234567891');
});

test('an empty cell, a number that would lose digits and a huge matrix are refused', async () => {
  await expect(read('1,2,3\n4,,6')).rejects.toThrow('Row 2, column 2: the cell is empty');
  await expect(read('12 345 678 901 234 567 891;1\n2;3')).rejects.toThrow('too long');
  await expect(read('%%MatrixMarket matrix coordinate real general\n600 2 0\n')).rejects.toThrow('the limit is 512');
});
