import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from '../src/table/read-table.js';
import { numbersIn } from '../src/table/table.js';

const CLEAN = 'x,y\n1.5,-2\n3,4000.25\n0.001,7\n';
const ROWS = [
  [1.5, -2],
  [3, 4000.25],
  [0.001, 7],
];
const numbers = (input, options?) => {
  const table = readTable(input, options);
  return numbersIn(
    table,
    table.columns.flatMap(({ numeric }, j) => (numeric ? [j] : [])),
  );
};

describe('a table gives the numbers of the clean file', () => {
  test.each(
    Object.entries({
      'as it is': CLEAN,
      'with no header': CLEAN.slice(4),
      'with CRLF and no last line end': CLEAN.trim().replaceAll('\n', '\r\n'),
      'with CR': CLEAN.replaceAll('\n', '\r'),
      'with tabs': CLEAN.replaceAll(',', '\t'),
      'with runs of spaces': CLEAN.replaceAll(',', '   ').replaceAll('\n', ' \n  '),
      'with semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      'with spaces and decimal commas': CLEAN.replaceAll(',', ' ').replaceAll('.', ','),
      'with quoted decimal commas': '"x","y"\n"1,5", "-2"\n3,"4.000,25"\n"0,001",7',
      'with thousands and a Unicode minus': 'x\ty\n1.5\t−2\n3\t4,000.25\n1E-3\t+7',
      "with Excel's sep line": `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'under a title': `Survey of 2024,\n,\n${CLEAN}`,
      'under a title, with no header': `Survey\n${CLEAN.slice(4)}`,
      'under a title that ends in a number': `Survey 2024\n${CLEAN.replaceAll(',', ' ')}`,
      'with empty rows and comments': '# made by hand\nx,y\n\n1.5,-2\n,\n3,4000.25\n# more\n0.001,7\n\n',
      'with empty and extra columns':
        ',name,x,y,note,\n,Zoë 1,1.5,-2,"two\nlines; here",\n,"B, ""b""",3,4000.25,,\n,C,0.001,7,ok,\n',
      'under a title with a comma': `Points, measured in May\n${CLEAN}`,
      'with a row of units': CLEAN.replace('\n', '\n[m],kg\n'),
      'with a row of totals': 'name,x,y\nA,1.5,-2\nB,3,4000.25\nC,0.001,7\nTotal,4.501,4005.25',
      'with full-width digits': CLEAN.replace('1.5', '１．５'),
      'in a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'as JSON with comments and last commas':
        '// points\n[["a//b",1.5,-2,],["c,]",3,4000.25], // far\n["d",0.001,7],]',
      'in UTF-8 with a mark': Buffer.from(`\ufeff${CLEAN}`),
      'in UTF-16 with a mark': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'in big-endian UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'as JSON rows': JSON.stringify([['x', 'y'], ...ROWS]),
      'as JSON objects': JSON.stringify({ data: ROWS.map(([x, y]) => ({ name: 'p', x, y: String(y) })) }),
      'as JSON columns': JSON.stringify({ x: ROWS.map(([x]) => x), y: ROWS.map(([, y]) => y) }),
      'as JSON Lines': ROWS.map((row) => JSON.stringify(row)).join('\n'),
      'as GeoJSON': JSON.stringify({
        type: 'FeatureCollection',
        features: ROWS.map((coordinates) => ({ geometry: { type: 'Point', coordinates } })),
      }),
      'as Matrix Market': '%%MatrixMarket matrix array real general\n3 2\n1.5\n3\n0.001\n-2\n4000.25\n7\n',
    }),
  )('%s', (_, input) => {
    expect(numbers(input)).toEqual(ROWS);
  });
});

test('names survive Windows-1252, and a title is noted', () => {
  const table = readTable(Buffer.from('Prix\nGr\xf6\xdfe;\x80\n1;2', 'latin1'));
  expect([table.columns.map(({ name }) => name), table.notes]).toEqual([
    ['Größe', '€'],
    ['Row 1, “Prix”, was read as a title.'],
  ]);
});

test.each([
  ['x;y\n1,234;2\n', '“1,234” in row 2 could be a fraction or thousands'],
  ['x;y\n1.5;2\n2,5;3', '“2,5” in row 3 has a decimal comma'],
  ['height\n1,5\n2,5', '“1,5” in row 2 could be one number or two'],
  ['x,y\n1,5,2,5\n3,5,4,5', 'Row 2 has 4 cells under 2 names'],
  ['x,y\n1,2\n3,4,5\n6,7', 'Row 3 has 3 cells'],
  ['x,y\n1,2\n3\n4,5', 'Row 3, y: the cell is empty'],
  ['1,x\n3,4\n5,6', 'Row 1, column 2: “x” is not a number'],
  ['x,y\nn/a,n/a\n3,4\n5,6', 'Row 2, x: “n/a” is not a number'],
  ['x,y\n1,2\n3,4\nTotal,6', 'Row 4, x: “Total” is not a number'],
  ['x,y\n1,2\n"3,4\n5,6', 'Row 3: a quoted cell'],
  ['[[1, 2], [3]]', 'Row 2 has 1 cell,'],
  ['[[1, 2], [NaN, 3]]', 'Row 2, column 1: “NaN” is not a number'],
  ['x\ty\n1\t2\n3\t4.500', '“4.500” in row 3 could be a fraction or thousands'],
  ['x\ty\nabout 1\t2\n3\t4\n5\t6', 'Row 2, x: “about 1” is not a number'],
  ['value\nNaN\n1\n2', 'Row 2, value: “NaN” is not a number'],
  ['#DIV/0!\n1\n2', 'Row 1, column 1: “#DIV/0!” is not a number'],
  ['{"type":"FeatureCollection","features":[{"geometry":{"type":"Polygon"}}]}', 'Row 1 of the features is a Polygon'],
  [Buffer.from('PK\x03\x04'), 'Save the sheet as CSV'],
  ['', 'no rows'],
])('%j gets a message with the row and the cause', (input, message) => {
  expect(() => numbers(input)).toThrow(message);
});

test('rows of units and of totals are noted', () => {
  expect(readTable('name,x\n,[m]\nA,1\nB,2\nSum,3').notes).toEqual([
    'Row 2, “[m]”, was read as units.',
    'Row 5, “Sum 3”, was read as a total.',
  ]);
});

test('a matrix with no real entry keeps its entries as text', () => {
  expect(readTable('%%MatrixMarket matrix array complex general\n1 2\n1 2\n0 -1').rows).toEqual([['1+2i', '-i']]);
});

test('options settle what is ambiguous', () => {
  expect(['.', ','].map((decimal) => numbers('x;y\n1,234;2', { decimal }))).toEqual([[[1234, 2]], [[1.234, 2]]]);
  expect(['.', ','].map((decimal) => numbers('height\n1,5', { decimal }))).toEqual([[[1, 5]], [[1.5]]]);
  expect(numbers('2023,2024\n1,2', { header: true })).toEqual([[1, 2]]);
});

test('any numbers come back from any delimiter, and any text gives a table or a plain message', () => {
  const value = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0 || 0);
  const rows = fc.array(fc.tuple(value, value, value), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(',', '\t', ' '), (table, delimiter) => {
      expect(numbers(table.map((row) => row.join(delimiter)).join('\n'))).toEqual(table);
    }),
    { seed: 1 },
  );
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'12.,;\t "\n[]{}:x#-') }), (text) => {
      try {
        expect(readTable(text).rows.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error.name).toBe('Error');
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
