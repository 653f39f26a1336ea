import type { AnyField, AnySemiring } from '@divconq/core';
import { subtractInto } from '../../entrywise.js';
import { type Matrix, zeroMatrix } from '../../matrix.js';
import { multiplyAdd } from '../../product/kernels/multiply-add.js';
import { matrixProduct } from '../../product/operation.js';
import { ELIMINATION_LEAF } from '../../thresholds.js';
import { isLeftToUs, type ProductOptions } from '../../product/problem.js';
import type { Workspace } from '../workspace.js';
import { residentWorkspace, type Shapes } from './resident.js';
import { rowArithmetic } from './rows.js';

/** Whether no plugin's algorithm is in play, so that the work may move to another ring or straight to a kernel. */
export const isBuiltIn = (ring: AnySemiring, { algorithm }: ProductOptions): boolean =>
  typeof algorithm !== 'object' && !ring.algorithms?.length;

/**
 * Elimination does its products through `matrixProduct`, with the caller's options. Doubles with no options go
 * straight to the same kernel, in place, and inside its memory if the `shapes` to be allocated are given.
 */
export function openWorkspace(field: AnyField, options: ProductOptions, shapes?: Shapes): Workspace {
  const { cutoff, trace } = options;
  const direct = field.storage === 'float64' && isLeftToUs(field, options);
  const resident = direct && shapes ? residentWorkspace(field, shapes) : undefined;
  return (
    resident ?? {
      field,
      trace,
      leaf: Math.max(1, Math.min(cutoff ?? Infinity, ELIMINATION_LEAF)),
      arithmetic: rowArithmetic(field),
      allocate: (rows, cols) => zeroMatrix(field, rows, cols),
      subtractProduct(c, a, b) {
        if (direct) multiplyAdd(c as Matrix, -1, a as Matrix, b as Matrix);
        else subtractInto(c, c, matrixProduct.solve({ ring: field, a, b }, options));
      },
    }
  );
}
