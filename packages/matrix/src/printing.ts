import { type Complex, hasTextForm, type Semiring } from '@divconq/core';
import type { Block } from './block.js';
import { range } from './indices.js';

/** A dimension longer than twice this shows only this many rows or columns at each end. */
const EDGE = 5;
const FLOAT_DIGITS = 6;
const LONGEST_ENTRY = 32;
const GAP = -1;

/** A heading, and the entries in right-aligned columns. */
export function formatMatrix<T, A>(matrix: Block<ArrayLike<T>> & { readonly ring: Semiring<T, A> }): string {
  const { ring, rows, cols, data, offset, stride } = matrix;
  const heading = `Matrix ${rows}×${cols} over ${ring.name}`;
  if (rows === 0 || cols === 0) return heading;
  const cell = (i: number, j: number): string => {
    if (i === GAP) return j === GAP ? '⋱' : '⋮';
    return j === GAP ? '…' : shorten(formatEntry(ring, data[offset + i * stride + j]));
  };
  const cells = shown(rows).map((i) => shown(cols).map((j) => cell(i, j)));
  const widths = cells[0].map((_, j) => Math.max(...cells.map((line) => line[j].length)));
  const lines = cells.map((line) => `[ ${line.map((text, j) => text.padStart(widths[j])).join('  ')} ]`);
  return [heading, ...lines].join('\n');
}

function shown(length: number): number[] {
  return length <= 2 * EDGE ? range(length) : [...range(EDGE), GAP, ...range(EDGE).map((i) => length - EDGE + i)];
}

function formatEntry<T, A>(ring: Semiring<T, A>, entry: T): string {
  return hasTextForm(ring) ? ring.format(ring.exact ? entry : (rounded(entry, ring.storage) as T)) : plain(entry);
}

function rounded(entry: unknown, storage?: string): unknown {
  if (typeof entry === 'number') return Number.isSafeInteger(entry) ? entry : Number(entry.toPrecision(FLOAT_DIGITS));
  return storage === 'complex' ? { re: rounded((entry as Complex).re), im: rounded((entry as Complex).im) } : entry;
}

function plain(entry: unknown, depth = 3): string {
  if (typeof entry !== 'object' || entry === null) return String(entry);
  if (depth === 0) return '…';
  const parts = Object.values(entry).slice(0, LONGEST_ENTRY);
  return `(${parts.map((part) => plain(part, depth - 1)).join(', ')})`;
}

function shorten(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const half = LONGEST_ENTRY / 2;
  return line.length <= LONGEST_ENTRY ? line : `${line.slice(0, half)}…${line.slice(1 - half)}`;
}
