import { publishedPackages } from '../../../scripts/workspace.js';

/** One job for each package, on names that the program around it has imported. It gives `EXPECTED`. */
const JOBS = `[
  Array.from(fft.convolve([1, 2], [3, 4], { ring: core.modular(7) })),
  Math.round(fft.convolve(new Float64Array(3000).fill(1), new Float64Array(3000).fill(1), { trace })[2999]),
  trace.root.detail?.engine,
  matrix.multiply(square, square, { algorithm: 'strassen', cutoff: 1 }).toArray(),
  bigint.multiply(3n ** 400000n, 3n ** 400000n) === 3n ** 800000n,
  select.median([4, 1, 3, 2]),
  geometry.delaunay([0, 0, 1, 0, 0, 1, 2, 2]).triangles.length,
  tiling.tile({ rows: 4, cols: 4, hole: [0, 0] }).count,
  recurrence.solveRecurrence('T(n) = 4T(n/2) + n').growth?.power,
]`;

/** Jobs large enough to reach the workers, each compared with the serial result. */
const PARALLEL_JOBS = `async function inParallel() {
  const pool = coreParallel.createPool({ threads: 2 });
  const ring = core.modular(998244353);
  const values = Uint32Array.from({ length: 2 ** 20 }, (_, i) => (i * i) % 1000003);
  const a = matrix.Matrix.fromFlat(values.subarray(0, 700 * 700), 700, 700, { ring });
  const big = 7n ** 6000000n;
  let reports = 0;
  const options = { pool, onProgress: () => void reports++ };
  const agree = [
    String((await matrixParallel.multiply(a, a, options)).toFlat()) === String(matrix.multiply(a, a).toFlat()),
    String(await fftParallel.convolve(values, values, { ring, ...options })) === String(fft.convolve(values, values, { ring })),
    (await bigintParallel.multiply(big, big + 1n, options)) === bigint.multiply(big, big + 1n),
  ];
  await pool.close();
  return [...agree, reports >= 6];
}`;

export const expected = (engine = 'webassembly') => [
  [3, 3, 1],
  3000,
  engine,
  [
    [7, 10],
    [15, 22],
  ],
  true,
  2.5,
  6,
  5,
  2,
  true,
  true,
  true,
  true,
];

/** A program that uses every entry point, and logs its results as JSON. `scope` is `@divconq` or `divconq`. */
export function consumerProgram(scope: string, style: 'import' | 'require') {
  const imports = publishedPackages().flatMap(({ entries }) =>
    entries.map(({ specifier }) => {
      const name = specifier.slice('@divconq/'.length).replaceAll(/[/-](.)/g, (_, letter) => letter.toUpperCase());
      const from = JSON.stringify(specifier.replace('@divconq', scope));
      return style === 'import' ? `import * as ${name} from ${from};` : `const ${name} = require(${from});`;
    }),
  );
  return `${imports.join('\n')}
const trace = core.createTrace();
const square = matrix.Matrix.from([[1, 2], [3, 4]]);
${PARALLEL_JOBS}
inParallel().then((parallel) => console.log(JSON.stringify([...${JOBS}, ...parallel])));
`;
}

/** The program as strict TypeScript, with no DOM, and with two lines that show that the types are not `any`. */
export const typeScriptProject = (scope: string) => ({
  'typed.ts': `${consumerProgram(scope, 'import')}
declare const console: { log(text: string): void };
export const residues: Uint32Array = fft.convolve([1], [2], { ring: core.modular(7) });
// A plugin's declarations must be able to name the problem and the result of each operation.
export const operations = [
  fft.convolution, fft.rootsEvaluation, bigint.integerProduct, matrix.matrixProduct, matrix.tridiagonalEigen,
  matrix.bidiagonalSvd, select.selection, select.sorting, select.inversionCount, geometry.closestPairSearch,
  geometry.planarHull, geometry.triangulation, tiling.trominoTiling, recurrence.recurrenceBound,
] as const;
export const results = [
  core.modular(7), core.primeField(7n), core.counting(core.rationals), core.complex, trace, fft.fft([1]), fft.planFft(4),
  fft.polynomials(core.integers), fft.createConvolver([1]), fft.stft([1, 2], { size: 2 }), square, matrix.lu(square),
  matrix.qr(square), matrix.svd(square), matrix.eigen(square), matrix.matrices(core.integers, 2), bigint.divmod(1n, 1n),
  bigint.extendedGcd(1n, 1n), bigint.toomCook(5), select.kendallTau([1], [1]), geometry.delaunay([]),
  recurrence.solveRecurrence(''), recurrence.recursionTree('', 1), tiling.verifyTiling(tiling.tile({ rows: 2, cols: 3 })),
  coreTesting.checkLaws(core.integers), coreParallel.createPool(),
] as const;
// @ts-expect-error A product of bigints is not a Float64Array.
export const wrong: Float64Array = fft.convolve([1n], [2n]);
`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'ES2022',
      module: 'NodeNext',
      noEmit: true,
      declaration: true,
      lib: ['ES2023'],
      types: ['node'],
      typeRoots: [TYPE_ROOT],
    },
    files: ['typed.ts'],
  }),
});

const TYPE_ROOT = new URL('../../../node_modules/@types', import.meta.url).pathname;
