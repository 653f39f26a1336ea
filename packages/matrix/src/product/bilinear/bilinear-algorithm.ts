import { type Algorithm, type AnyRing, type AnySemiring, defineAlgorithm, isRing, type Rational } from '@divconq/core';
import { divisionBy, readInteger, requireMembers } from '@divconq/core/internal';
import { copyBlock } from '../../block.js';
import { addInto, difference, mapEntries, subtractInto, sum } from '../../entrywise.js';
import { type AnyMatrix, zeroMatrix } from '../../matrix.js';
import { byBlocks, type Partition } from '../algorithms/blocks.js';
import type { Scheme } from '../detail.js';
import { matrixProduct } from '../operation.js';
import { NAMED_CUTOFF, type ProductProblem } from '../problem.js';
import { checkBrentEquations } from './brent.js';
import { CALLER, readShape, readTables, type Shape, type Term, type Terms } from './tables.js';

type Coefficient = number | bigint | Rational;
type CoefficientTable = ArrayLike<ArrayLike<Coefficient> | readonly (readonly Coefficient[])[]>;

/** A fast scheme as data. Blocks are numbered row by row, and each table has a row for each product. */
export interface BilinearDefinition {
  readonly name: string;
  /** A is cut into m × k blocks and B into k × n. */
  readonly shape: readonly [m: number, k: number, n: number] | readonly number[];
  /** Product r has the left factor Σ u[r][i] · A_i. */
  readonly u: CoefficientTable;
  /** Product r has the right factor Σ v[r][i] · B_i. */
  readonly v: CoefficientTable;
  /** Block C_i is Σ w[r][i] · product r. */
  readonly w: CoefficientTable;
  /** For a scheme that holds only where this integer is zero, such as 2. */
  readonly characteristic?: number;
  /** The default cutoff, which is otherwise 16. */
  readonly cutoff?: number;
}

/** An algorithm of `matrixProduct` that knows its cost. */
export interface BilinearAlgorithm extends Algorithm<ProductProblem, AnyMatrix> {
  readonly shape: Shape;
  /** The number of products. */
  readonly rank: number;
  /** The ω of its cost n^ω, which is 3 · log(rank) / log(m·k·n). */
  readonly exponent: number;
}

/**
 * Turns the coefficient tables of an ⟨m, k, n⟩ scheme into a recursive product for matrices of any shape. Ragged edges
 * are peeled off. A scheme with fractions serves the rings that can divide by its denominators. The sides may be up
 * to 16, and the products up to 4,096.
 *
 * @example
 * const halves = bilinearAlgorithm({
 *   name: 'halves', shape: [1, 2, 1], u: [[1, 0], [0, 1]], v: [[1, 0], [0, 1]], w: [[1], [1]],
 * });
 * multiply(a, b, { algorithm: halves });
 * @throws `INVALID_ARGUMENT`, naming one of Brent's equations that fails, if the tables do not compute the product;
 * `SHAPE_MISMATCH` if they do not fit the shape.
 */
export function bilinearAlgorithm(definition: BilinearDefinition): BilinearAlgorithm {
  requireMembers(CALLER, 'definition', definition, [], ['name', 'shape', 'u', 'v', 'w']);
  const shape = readShape(definition.shape);
  const terms = readTables(shape, definition);
  const characteristic = readInteger(CALLER, 'characteristic', definition.characteristic ?? 0);
  checkBrentEquations(shape, terms, BigInt(characteristic));

  const [m, k, n] = shape;
  const rank = terms.u.length;
  const scheme: Scheme = {
    shape,
    u: asNumbers(terms.u, m * k),
    v: asNumbers(terms.v, k * n),
    w: asNumbers(terms.w, m * n),
  };
  const algorithm = defineAlgorithm(matrixProduct, {
    name: definition.name,
    // For an oblong scheme, n is the geometric mean of the dimensions.
    recurrence: `T(n) = ${rank}T(n/${Number(Math.cbrt(m * k * n).toPrecision(6))}) + n^2`,
    cutoff: definition.cutoff ?? NAMED_CUTOFF,
    ...demandsOf(terms, characteristic),
    run: (problem, context) => byBlocks(problem, context, scheme, (blocks) => applyScheme(terms, blocks)),
  });
  return Object.freeze({
    ...algorithm,
    shape: Object.freeze(shape),
    rank,
    exponent: (3 * Math.log(rank)) / Math.log(m * k * n),
  });
}

function applyScheme({ u, v, w }: Terms, { a, b, c, product }: Partition): void {
  const started = new Set<number>();
  for (let r = 0; r < u.length; r++) {
    const result = product(`M${r + 1}`, combination(u[r], a), combination(v[r], b));
    for (const { block, coefficient } of w[r]) {
      const multiple = timesSize(coefficient, result);
      if (coefficient.num < 0n) subtractInto(c[block], c[block], multiple);
      else if (started.has(block)) addInto(c[block], c[block], multiple);
      else copyBlock(c[block], multiple);
      started.add(block);
    }
  }
}

function combination(terms: Term[], blocks: AnyMatrix[]): AnyMatrix {
  const first = terms.find(({ coefficient }) => coefficient.num > 0n);
  let total = first
    ? timesSize(first.coefficient, blocks[first.block])
    : zeroMatrix(blocks[0].ring, blocks[0].rows, blocks[0].cols);
  for (const { block, coefficient } of terms.filter((term) => term !== first)) {
    total = (coefficient.num < 0n ? difference : sum)(total, timesSize(coefficient, blocks[block]));
  }
  return total;
}

/** |coefficient| · matrix. A coefficient of ±1 costs nothing. */
function timesSize({ num, den }: Rational, matrix: AnyMatrix): AnyMatrix {
  const size = num < 0n ? -num : num;
  if (size === den) return matrix;
  const ring = matrix.ring as AnyRing;
  const factor = divisionBy(ring, Number(den))!(ring.fromInteger(size));
  return mapEntries(matrix, ring, (entry) => ring.mul(factor, entry));
}

/** What the coefficients ask of a ring. A scheme of zeros and ones serves semirings too. */
function demandsOf({ u, v, w }: Terms, characteristic: number): Pick<BilinearAlgorithm, 'supports' | 'requires'> {
  const coefficients = [u, v, w].flat(2).map(({ coefficient }) => coefficient);
  if (characteristic === 0 && coefficients.every(({ num, den }) => num === den)) return {};
  const divisors = [...new Set(coefficients.map(({ den }) => Number(den)))].filter((den) => den > 1);
  const serves = (ring: AnySemiring): boolean =>
    isRing(ring) &&
    (characteristic === 0 || ring.equals(ring.fromInteger(characteristic), ring.zero)) &&
    divisors.every((divisor) => Number.isSafeInteger(divisor) && divisionBy(ring, divisor));
  const demands = [
    'a ring with subtraction',
    ...divisors.map((divisor) => `division by ${divisor}`),
    ...(characteristic > 0 ? [`${characteristic} = 0`] : []),
  ];
  return { supports: ({ ring }) => serves(ring), requires: demands.join(' and ') };
}

function asNumbers(table: Term[][], blocks: number): number[][] {
  return table.map((terms) => {
    const row = new Array<number>(blocks).fill(0);
    for (const { block, coefficient } of terms) row[block] = Number(coefficient.num) / Number(coefficient.den);
    return row;
  });
}
