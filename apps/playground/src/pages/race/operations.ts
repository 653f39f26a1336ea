import * as bigint from '@divconq/bigint';
import type { Operation } from '@divconq/core';
import * as fft from '@divconq/fft';
import * as geometry from '@divconq/geometry';
import * as matrix from '@divconq/matrix';
import * as recurrence from '@divconq/recurrence';
import * as select from '@divconq/select';
import * as tiling from '@divconq/tiling';

export type AnyOperation = Operation<unknown, unknown>;

const isOperation = (value: unknown): value is AnyOperation =>
  typeof value === 'object' && value !== null && 'contract' in value && 'solve' in value;

/** Every operation that a package exports, with the names to import it by. */
export const OPERATIONS = Object.entries({ bigint, fft, matrix, select, geometry, tiling, recurrence }).flatMap(
  ([family, members]) =>
    Object.entries<unknown>(members).flatMap(([exportName, operation]) =>
      isOperation(operation) ? [{ operation, exportName, packageName: `@divconq/${family}` }] : [],
    ),
);

export function findOperation(name: string): (typeof OPERATIONS)[number] {
  const found = OPERATIONS.find(({ operation }) => operation.name === name);
  if (!found) throw new Error(`There is no operation “${name}”.`);
  return found;
}
