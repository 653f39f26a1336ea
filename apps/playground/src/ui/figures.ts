const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export const superscript = (n: number): string =>
  String(n).replace(/./g, (character) => (character === '-' ? '⁻' : SUPERSCRIPTS[+character]));

/** A number for reading: whole with separators, or to a few digits, or with a power of ten. */
export const figure = (x: number): string => written(x, 1e9);

/** The same, but short enough for the margin of a chart. */
export const tickLabel = (x: number): string => written(x, 1e7);

function written(x: number, inFullBelow: number): string {
  const size = Math.abs(x);
  if (!Number.isFinite(x) || x === 0) return String(x);
  if (size < inFullBelow && size >= 1e-4)
    return x.toLocaleString('en', size < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
  const [digits, exponent] = x.toExponential(2).split('e');
  return `${+digits === 1 ? '' : `${+digits}×`}10${superscript(+exponent)}`;
}

/** Up to about `count` powers of `base` within the range of the values, as ticks for a logarithmic axis. */
export function powerTicks(values: readonly number[], base: number, count = 7): number[] | undefined {
  const [low, high] = [Math.min(...values), Math.max(...values)].map((x) => Math.log(x) / Math.log(base));
  const [first, last] = [Math.ceil(low - 1e-9), Math.floor(high + 1e-9)];
  if (!(last > first)) return undefined;
  const stride = Math.ceil((last - first + 1) / count);
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => base ** (first + i * stride));
}
