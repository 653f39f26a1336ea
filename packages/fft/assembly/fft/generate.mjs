// Writes the codelets: for each radix and precision, three unrolled forms of the Stockham pass
//
//   y[q + stride·(radix·p + j)] = w^(p·j) · Σₖ x[q + stride·(p + count·k)] · e^(−2πi·jk/radix)
//
// for p < count and q < stride. Real and imaginary parts lie `gap` apart, so the arithmetic needs no shuffle.
//
//   first   stride is 1. The lanes hold consecutive p, and are transposed on the way out.
//   middle  The lanes hold consecutive q, and share their twiddles.
//   last    The same with count 1, where every twiddle is 1.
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
const PARAMETERS = 'source: usize, target: usize, gap: usize, count: usize, stride: usize, twiddles: usize';
const ARGUMENTS = 'source, target, gap, count, stride, twiddles';

const range = (n) => Array.from({ length: n }, (_, i) => i);

/** Loads `radix` points, `step` bytes apart from `from` on, and transforms them. */
function loadAndTransform(writer, radix) {
  let address = 'from';
  const points = range(radix).map((k) => {
    if (k > 0) address = writer.define(`${address} + step`);
    return { re: writer.define(`v128.load(${address})`), im: writer.define(`v128.load(${address} + gap)`) };
  });
  return butterfly(writer, points);
}

/** Output j times its twiddle, whose parts take `width` bytes each. */
function twiddled(writer, value, j, load, width) {
  if (j === 0) return value;
  const [re, im] = [0, 1].map((part) => writer.define(`${load}(twiddles, ${(2 * (j - 1) + part) * width})`));
  return writer.product(value, { re, im });
}

function firstPass(radix, { bits, bytes, lanes, shape }) {
  const writer = createWriter(shape);
  const outputs = loadAndTransform(writer, radix);
  // Tiles go from last to first, so that what a partial one spills is overwritten.
  for (const tile of range(Math.ceil(radix / lanes)).reverse()) {
    const columns = range(radix).slice(tile * lanes, (tile + 1) * lanes);
    const values = columns.map((j) => twiddled(writer, outputs[j], j, 'v128.load', 16));
    for (const part of ['re', 'im']) {
      const rows = range(lanes).map((lane) => (values[lane] ?? values[0])[part]);
      const address = `${part === 're' ? 'target' : 'target + gap'} + ${16 * tile}`;
      writer.lines.push(`inline.always(storeTransposed${bits}(${address}, ${radix * bytes}, ${rows.join(', ')}));`);
    }
  }
  return `const step = count * ${bytes};
    for (let from = source, end = source + step; from < end; from += 16) {
      ${writer.lines.join('\n')}
      target += ${16 * radix};
      twiddles += ${32 * (radix - 1)};
    }`;
}

function stridedPass(radix, { bits, bytes, shape }, withTwiddles) {
  const writer = createWriter(shape);
  let address = writer.define('target + q');
  loadAndTransform(writer, radix).forEach((output, j) => {
    const { re, im } = withTwiddles ? twiddled(writer, output, j, `v128.load${bits}_splat`, bytes) : output;
    if (j > 0) address = writer.define(`${address} + run`);
    writer.lines.push(`v128.store(${address}, ${re});`, `v128.store(${address} + gap, ${im});`);
  });
  return `const run = stride * ${bytes};
    const step = count * run;
    const last = max<usize>(run, 16) - 16;
    for (const end = source + step; source < end; source += run) {
      for (let q: usize = 0; ; q = min(q + 16, last)) {
        const from = source + q;
        ${writer.lines.join('\n')}
        if (q == last) break;
      }
      target += ${radix} * run;
      twiddles += ${2 * (radix - 1) * bytes};
    }`;
}

/** Codelets are exported so that the optimiser keeps them apart, and the engine compiles only those that run. */
function codelets(precision) {
  const { bits } = precision;
  const functions = RADICES.flatMap((radix) =>
    Object.entries({
      first: firstPass(radix, precision),
      middle: stridedPass(radix, precision, true),
      last: stridedPass(radix, precision, false),
    }).map(([form, body]) => `export function ${form}${radix}f${bits}(${PARAMETERS}): void {\n${body}\n}`),
  );
  const cases = RADICES.map(
    (radix) => `case ${radix}:
      if (count == 1) last${radix}f${bits}(${ARGUMENTS});
      else if (stride == 1) first${radix}f${bits}(${ARGUMENTS});
      else middle${radix}f${bits}(${ARGUMENTS});
      break;`,
  );
  const dispatcher = `export function pass${bits}(radix: i32, ${PARAMETERS}): void {
    switch (radix) {\n${cases.join('\n')}\n}\n}`;
  return [...functions, dispatcher];
}

const header = "import { storeTransposed32, storeTransposed64 } from '../lanes';";
mkdirSync(new URL('generated', import.meta.url), { recursive: true });
writeFileSync(
  new URL('generated/codelets.ts', import.meta.url),
  [header, ...PRECISIONS.flatMap(codelets)].join('\n\n'),
);
