import { requireFinite } from '../../arguments.js';
import { entryAt } from '../../entrywise.js';
import type { AnyMatrix } from '../../matrix.js';
import { factorInPlace } from '../algorithms/recursive-lu.js';
import type { Job } from '../job.js';
import { openWorkspace } from '../kernels/open.js';
import { type RoundingField, scalerIn } from './scalars.js';
import { powerOfTwo, binaryScale } from '../../powers-of-two.js';
import { loadScaled, scalingsOf } from './scaling.js';
import { inWorkingPrecision } from './systems.js';

/** mantissa · 2^exponent, which neither overflows nor underflows. */
export interface Unbounded {
  readonly mantissa: unknown;
  readonly exponent: number;
}

/** The product of the pivots of the scaled matrix. A zero pivot may be an underflow, so it tries the next scaling. */
export function roundedDeterminant(original: AnyMatrix, job: Job): Unbounded {
  const a = inWorkingPrecision(original, job);
  const field = a.ring as RoundingField;
  const n = a.rows;
  const times = scalerIn(field);
  for (const { rows, cols, norm } of scalingsOf(a)) {
    if (!(norm < Infinity)) requireFinite(job.caller, 'a', a);
    const workspace = openWorkspace(field, job, [[n, n]]);
    const { packed, pivots, odd } = factorInPlace(workspace, loadScaled(workspace, a, rows, cols));
    if (pivots.length < n) continue;
    let [mantissa, exponent] = [odd ? field.neg(field.one) : field.one, 0];
    for (let k = 0; k < n; k++) {
      const product = field.mul(mantissa, entryAt(packed, k, k));
      const scale = binaryScale(field.magnitude(product));
      mantissa = times(product, scale);
      exponent -= Math.round(Math.log2(scale) + Math.log2(rows[k]) + Math.log2(cols[k]));
    }
    return { mantissa, exponent };
  }
  return { mantissa: field.zero, exponent: 0 };
}

/** The nearest element, which may be zero or infinite. Two steps reach past both ends of the doubles. */
export function toElement(field: RoundingField, { mantissa, exponent }: Unbounded): unknown {
  const times = scalerIn(field);
  const first = powerOfTwo(exponent);
  return field.from(times(times(mantissa, first), powerOfTwo(exponent - Math.round(Math.log2(first)))));
}
