import { DivconqError } from '@divconq/core';

export const SEEDED = { seed: 20_240_607 };

/** The error that `work` throws, which must be one of ours. */
export function failure(work: () => unknown): DivconqError {
  try {
    work();
  } catch (error) {
    if (error instanceof DivconqError) return error;
    throw error;
  }
  throw new Error('Expected a DivconqError, but the call returned');
}

/** The result of `work`, or `undefined` if it throws one of our errors. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof DivconqError) return undefined;
    throw error;
  }
}

/** Rows of cells, written one row a line with ` | ` between the cells. */
export const table = (text: TemplateStringsArray) =>
  text.raw[0]
    .trim()
    .split(/\n\s*/)
    .map((line) => line.split(/ +\| +/));
