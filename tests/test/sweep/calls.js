import { convolution, rfft, stft } from '@divconq/fft';
import { definePlugin, integers, modular } from '@divconq/core';
import { Matrix } from '@divconq/matrix';
import { tile } from '@divconq/tiling';
import { PLAUSIBLE } from './values.js';

const parity = () => ({
  name: 'parity',
  commutative: true,
  zero: 0,
  one: 1,
  add: (a, b) => a ^ b,
  neg: (a) => a,
  mul: (a, b) => a & b,
  inverse: (a) => a,
});
const board = () => ({ rows: 4, cols: 4, hole: [1, 2] });
const { numbers, points } = PLAUSIBLE;

/** Calls that succeed, for the functions where trying plausible arguments would not find one. */
const KNOWN = {
  defineRing: () => [parity()],
  defineField: () => [parity()],
  defineAlgorithm: () => [convolution, { name: 'none', run: () => [] }],
  definePlugin: () => [{ name: 'plugin', rings: [integers], algorithms: [] }],
  checkAlgorithm: () => [convolution.algorithms[0], { rings: [modular(6)], runs: 1 }],
  checkLaws: () => [modular(6), { runs: 1 }],
  checkPlugin: () => [definePlugin({ name: 'empty' })],
  overRing: () => [{ ring: integers }],
  convolve2d: () => [numbers(), [2, 2], numbers(), [2, 2]],
  irfftn: () => [rfft(numbers()), [4]],
  stft: () => [[...numbers(), ...numbers()], { size: 4 }],
  istft: () => [stft([...numbers(), ...numbers()], { size: 4 })],
  bilinearAlgorithm: () => [
    {
      name: 'halves',
      shape: [1, 2, 1],
      u: [
        [1, 0],
        [0, 1],
      ],
      v: [
        [1, 0],
        [0, 1],
      ],
      w: [[1], [1]],
    },
  ],
  parseMatrixMarket: () => ['%%MatrixMarket matrix array real general\n1 1\n2\n'],
  'matrices.parse': () => ['[[1, 2], [3, 4]]'],
  'Matrix.set': () => [0, 1, 2],
  'Matrix.get': () => [0, 1],
  'Matrix.block': () => [0, 1, 1, 1],
  'delaunay.neighbors': () => [0],
  orientation: () => [0, 0, 1, 0, 0, 1],
  voronoi: () => [points(), { bounds: [0, 0, 9, 9] }],
  tile: () => [board()],
  trominoes: () => [board()],
  trominoAt: () => [2, [0n, 0n], [1n, 2n]],
  toSvg: () => [tile(board())],
  toText: () => [tile(board())],
  verifyTiling: () => [tile(board())],
  fitGrowth: () => [[2, 4, 8, 16, 32].map((n) => [n, n * n])],
  formatGrowth: () => [{ base: 1, power: 2, logPower: 1, logLogPower: 0 }],
  doublingExperiment: () => [(n) => n, { from: 2, to: 32, measure: 'result' }],
  'lu.solve': () => [Matrix.identity(2)],
};

/** Up to `most` argument lists with which the function succeeds, each as a function that makes it afresh. */
export async function workingCalls(name, succeeds, most = 3) {
  if (name in KNOWN) return (await succeeds(KNOWN[name]())) ? [KNOWN[name]] : [];
  const makers = Object.values(PLAUSIBLE);
  let tuples = [[]];
  for (let arity = 0; arity <= 3; arity++) {
    const found = [];
    for (const tuple of tuples) {
      const isNewKind = !found.some((other) => other[0] === tuple[0]);
      if (isNewKind && (await succeeds(tuple.map((make) => make())))) found.push(tuple);
      if (found.length === most) break;
    }
    if (found.length > 0) return found.map((tuple) => () => tuple.map((make) => make()));
    tuples = tuples.flatMap((tuple) => makers.map((make) => [...tuple, make]));
  }
  return [];
}
