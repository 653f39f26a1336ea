// Writes the codelets: for each radix and precision, unrolled forms of the Stockham pass
//
//   y[q + stride·(radix·p + j)] = w^(p·j) · Σₖ x[q + stride·(p + count·k)] · e^(−2πi·jk/radix)
//
// for p < count and q < stride. A vector holds real parts or imaginary parts, so the arithmetic needs no shuffle.
//
//   first   stride is 1. The lanes hold consecutive p, and are transposed on the way out.
//   middle  The lanes hold consecutive q, and share their twiddles.
//   last    The same with count 1, where every twiddle is 1.
//
// Data is split, with all imaginary parts `gap` bytes after the real ones. Between two passes of radix 4 or 8 it is
// paired instead, each vector of real parts next to its imaginary ones, which halves both the addresses to compute and
// the streams that the cache must follow.
//
// Loops test at their end, the only shape in which V8 11 folds constant offsets into its addresses.
//
// No form has a scalar tail. A last vector either overlaps the one before it, or spills over onto elements that are
// stored later or are padding.
import { mkdirSync, writeFileSync } from 'node:fs';
import { butterfly, createWriter } from './butterflies.mjs';

const RADICES = [2, 3, 4, 5, 7, 8];
const PRECISIONS = [
  { bits: 64, bytes: 8, lanes: 2, shape: 'f64x2' },
  { bits: 32, bytes: 4, lanes: 4, shape: 'f32x4' },
];
/** `spread` is how much further apart vectors of real parts are than they would be on their own. */
const SPLIT = { name: 'Split', spread: 1, imAddress: '+ gap', imOffset: 0 };
const PAIRED = { name: 'Paired', spread: 2, imAddress: '', imOffset: 16 };
const PARAMETERS = 'source: usize, target: usize, gap: usize, count: usize, stride: usize, twiddles: usize';
const ARGUMENTS = 'source, target, gap, count, stride, twiddles';

const range = (n) => Array.from({ length: n }, (_, i) => i);

function load(writer, address, { imAddress, imOffset }, offset = 0) {
  const re = writer.define(`v128.load(${address}, ${offset})`);
  return { re, im: writer.define(`v128.load(${address} ${imAddress}, ${offset + imOffset})`) };
}

function store(writer, address, { re, im }, { imAddress, imOffset }, offset = 0) {
  writer.lines.push(`v128.store(${address}, ${re}, ${offset});`);
  writer.lines.push(`v128.store(${address} ${imAddress}, ${im}, ${offset + imOffset});`);
}

/** Loads `radix` points, `step` bytes apart from `source` on, and transforms them. */
function loadAndTransform(writer, radix, layout) {
  let address = 'source';
  const points = range(radix).map((k) => {
    if (k > 0) address = writer.define(`${address} + step`);
    return load(writer, address, layout);
  });
  return butterfly(writer, points);
}

/** The columns of a square of vectors. */
function transposed(writer, rows) {
  const zip = (type, a, b) => ['zipLow', 'zipHigh'].map((half) => writer.define(`${half}<${type}>(${a}, ${b})`));
  if (rows.length === 2) return zip('f64', ...rows);
  const [top, bottom] = [zip('f32', rows[0], rows[1]), zip('f32', rows[2], rows[3])];
  return [0, 1].flatMap((half) => zip('f64', top[half], bottom[half]));
}

function firstPass(radix, { bytes, lanes, shape }, _, output) {
  const writer = createWriter(shape);
  const y = loadAndTransform(writer, radix, SPLIT);
  const twiddled = (j) => (j === 0 ? y[0] : writer.product(y[j], load(writer, 'twiddles', PAIRED, 32 * (j - 1))));
  // Tiles go from last to first, so that what a partial one spills is overwritten.
  for (const tile of range(Math.ceil(radix / lanes)).reverse()) {
    const values = range(radix)
      .slice(tile * lanes, (tile + 1) * lanes)
      .map(twiddled);
    const rows = range(lanes).map((lane) => values[lane] ?? values[0]);
    const [re, im] = ['re', 'im'].map((part) =>
      transposed(
        writer,
        rows.map((row) => row[part]),
      ),
    );
    for (const lane of range(lanes)) {
      const offset = output.spread * (16 * tile + lane * radix * bytes);
      store(writer, 'target', { re: re[lane], im: im[lane] }, output, offset);
    }
  }
  return `const step = count * ${bytes};
    const end = source + step;
    do {
      ${writer.lines.join('\n')}
      source += 16;
      target += ${16 * radix * output.spread};
      twiddles += ${32 * (radix - 1)};
    } while (source < end);`;
}

/** The butterflies of one p, which leave `source` and `target` at the next. */
function butterfliesOfOneRun(radix, { bits, bytes, shape }, input, output, withTwiddles) {
  const writer = createWriter(shape);
  const twiddlePart = (index) => writer.define(`v128.load${bits}_splat(twiddles, ${index * bytes})`);
  let address = 'target';
  loadAndTransform(writer, radix, input).forEach((y, j) => {
    const twiddle = withTwiddles && j > 0 && { re: twiddlePart(2 * j - 2), im: twiddlePart(2 * j - 1) };
    if (j > 0) address = writer.define(`${address} + targetRun`);
    store(writer, address, twiddle ? writer.product(y, twiddle) : y, output);
  });
  // Paired data comes in whole vectors. In split data, the last vector of a run steps back to end with the run.
  const loop =
    input === PAIRED
      ? `do {
        ${writer.lines.join('\n')}
        source += 32;
        target += ${16 * output.spread};
      } while (source < stop);
      target += ${radix - 1} * targetRun;`
      : `const next = target + ${radix} * targetRun;
      let advance: isize;
      do {
        ${writer.lines.join('\n')}
        advance = min<isize>(16, (stop - 16 - source) as isize);
        source += advance;
        target += advance;
      } while (advance > 0);
      source = stop;
      target = next;`;
  return `{
    const stop = source + sourceRun;
    ${loop}
    twiddles += ${2 * (radix - 1) * bytes};
  }`;
}

function stridedPass(radix, precision, input, output, isLast) {
  const run = (withTwiddles) => butterfliesOfOneRun(radix, precision, input, output, withTwiddles);
  // The twiddles of p = 0 are all 1. Only the commonest codelet is worth a second loop for that.
  const opening = isLast || (radix === 4 && output === PAIRED) ? run(false) : '';
  return `const sourceRun = stride * ${precision.bytes * input.spread};
    const targetRun = stride * ${precision.bytes * output.spread};
    const step = count * sourceRun;
    const end = source + step;
    ${opening}
    ${isLast ? '' : `do ${run(true)} while (source < end);`}`;
}

const FORMS = {
  first: firstPass,
  middle: (...settings) => stridedPass(...settings, false),
  last: (...settings) => stridedPass(...settings, true),
};

/** The forms of a radix as [condition, form, input, output]. The first whose condition holds is the one to run. */
function formsOf(radix) {
  if (radix % 4 !== 0) {
    return [
      ['count == 1', 'last', SPLIT, SPLIT],
      ['stride == 1', 'first', SPLIT, SPLIT],
      ['true', 'middle', SPLIT, SPLIT],
    ];
  }
  return [
    ['stride == 1 && paired', 'first', SPLIT, PAIRED],
    ['stride == 1', 'first', SPLIT, SPLIT],
    ['paired', 'middle', PAIRED, PAIRED],
    ['count == 1', 'last', PAIRED, SPLIT],
    ['true', 'middle', PAIRED, SPLIT],
  ];
}

/** Codelets are exported so that the optimiser keeps them apart, and the engine compiles only those that run. */
function codelets(precision) {
  const functions = [];
  const cases = RADICES.map((radix) => {
    const branches = formsOf(radix).map(([condition, form, input, output]) => {
      const name = `${form}${radix}${output.name}${precision.bits}`;
      const body = FORMS[form](radix, precision, input, output);
      functions.push(`export function ${name}(${PARAMETERS}): void {\n${body}\n}`);
      return `if (${condition}) ${name}(${ARGUMENTS});`;
    });
    return `case ${radix}:\n${branches.join('\nelse ')}\nbreak;`;
  });
  const dispatcher = `export function pass${precision.bits}(radix: i32, ${PARAMETERS}, paired: bool): void {
    switch (radix) {\n${cases.join('\n')}\n}\n}`;
  return [...functions, dispatcher];
}

const header = "import { zipHigh, zipLow } from '../lanes';";
mkdirSync(new URL('generated', import.meta.url), { recursive: true });
writeFileSync(
  new URL('generated/codelets.ts', import.meta.url),
  [header, ...PRECISIONS.flatMap(codelets)].join('\n\n'),
);
