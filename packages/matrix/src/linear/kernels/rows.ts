import { type AnyField, type AnyRing, hasMagnitude, type Modulus } from '@divconq/core';
import { mulMod } from '@divconq/core/internal';
import type { RowArithmetic } from '../workspace.js';

const DOUBLES: RowArithmetic = {
  dot(x: Float64Array, i, y: Float64Array, j, length) {
    let sum = 0;
    for (let t = 0; t < length; t++) sum += x[i + t] * y[j + t];
    return sum;
  },
  subtractMultiple: subtractDoubles,
  divide(x: Float64Array, i, divisor: number, length) {
    for (let t = 0; t < length; t++) x[i + t] /= divisor;
  },
  swap(x: Float64Array, i, j, length) {
    for (let t = 0; t < length; t++) {
      const kept = x[i + t];
      x[i + t] = x[j + t];
      x[j + t] = kept;
    }
  },
  findPivot(x: Float64Array, i, stride, count) {
    let found = -1;
    for (let t = 0, largest = 0; t < count; t++) {
      const size = Math.abs(x[i + t * stride]);
      if (size <= largest) continue;
      largest = size;
      found = t;
    }
    return found;
  },
  eliminateBelow(x: Float64Array, pivot, stride, rows, width, back) {
    for (let at = pivot + stride; rows > 0; rows--, at += stride) {
      const multiplier = x[at] / x[pivot];
      x[at] = 0;
      x[at - back] = multiplier;
      subtractDoubles(x, at + 1, multiplier, x, pivot + 1, width);
    }
  },
};

function subtractDoubles(x: Float64Array, i: number, factor: number, y: Float64Array, j: number, length: number): void {
  for (let t = 0; t < length; t++) x[i + t] -= factor * y[j + t];
}

type RingRows = Pick<RowArithmetic, 'dot' | 'subtractMultiple'>;

function residueRows(m: number): RingRows {
  return {
    dot(x: Uint32Array, i, y: Uint32Array, j, length) {
      let sum = 0;
      for (let t = 0; t < length; t++) {
        sum += mulMod(x[i + t], y[j + t], m);
        if (sum > 2 ** 52) sum %= m;
      }
      return sum % m;
    },
    // With −factor · 2^16 reduced beforehand, the sum stays below 2^50 and needs one reduction, not two.
    subtractMultiple(x: Uint32Array, i, factor: number, y: Uint32Array, j, length) {
      const low = m - factor;
      const high = low * 0x10000 - Math.floor((low * 0x10000) / m) * m;
      for (let t = 0; t < length; t++) {
        const sum = x[i + t] + high * (y[j + t] >>> 16) + low * (y[j + t] & 0xffff);
        x[i + t] = sum - Math.floor(sum / m) * m;
      }
    },
  };
}

/** The part of `rowArithmetic` that needs no division. */
export function ringRows(ring: AnyRing): RingRows {
  if (ring.storage === 'float64') return DOUBLES;
  if (ring.storage === 'word-residue') return residueRows((ring as AnyRing & Modulus<number>).modulus as number);
  return {
    dot(x, i, y, j, length) {
      let sum = length > 0 ? ring.mul(x[i], y[j]) : ring.zero;
      for (let t = 1; t < length; t++) sum = ring.add(sum, ring.mul(x[i + t], y[j + t]));
      return sum;
    },
    subtractMultiple(x, i, factor, y, j, length) {
      for (let t = 0; t < length; t++) x[i + t] = ring.sub(x[i + t], ring.mul(factor, y[j + t]));
    },
  };
}

/** Row operations in plain TypeScript. They keep the order of factors, so a division ring will do. */
export function rowArithmetic(field: AnyField): RowArithmetic {
  if (field.storage === 'float64') return DOUBLES;
  const { dot, subtractMultiple } = ringRows(field);
  // One inverse is cheaper than many divisions, but where arithmetic rounds it rounds twice.
  const byInverse = field.exact || !field.commutative;
  return {
    dot,
    subtractMultiple,
    divide(x, i, divisor, length) {
      const inverse = byInverse ? field.inverse(divisor) : undefined;
      for (let t = 0; t < length; t++)
        x[i + t] = byInverse ? field.mul(inverse, x[i + t]) : field.div(x[i + t], divisor);
    },
    swap(x, i, j, length) {
      for (let t = 0; t < length; t++) {
        const kept = x[i + t];
        x[i + t] = x[j + t];
        x[j + t] = kept;
      }
    },
    findPivot(x, i, stride, count) {
      let found = -1;
      for (let t = 0, largest = 0; t < count; t++) {
        const entry = x[i + t * stride];
        if (field.exact || !hasMagnitude(field)) {
          if (!field.equals(entry, field.zero)) return t;
        } else if (field.magnitude(entry) > largest) [largest, found] = [field.magnitude(entry), t];
      }
      return found;
    },
    eliminateBelow(x, pivot, stride, rows, width, back) {
      const inverse = byInverse && rows > 0 ? field.inverse(x[pivot]) : undefined;
      for (let at = pivot + stride; rows > 0; rows--, at += stride) {
        const multiplier = byInverse ? field.mul(x[at], inverse) : field.div(x[at], x[pivot]);
        x[at] = field.zero;
        x[at - back] = multiplier;
        subtractMultiple(x, at + 1, multiplier, x, pivot + 1, width);
      }
    },
  };
}
