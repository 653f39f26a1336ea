import { unitRoot } from '../arithmetic/unit-circle.js';
import { divisionByZero, invalidArgument } from '../errors.js';
import { float64, type FloatField } from './floats.js';
import { reducePower } from './root-arguments.js';
import { Scanner, takeFloat } from './scanner.js';

/** The complex number re + im · i. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

const ONE: Complex = Object.freeze({ re: 1, im: 0 });

/** A power of two that moves z away from overflow and from the subnormal numbers. */
function safeScale({ re, im }: Complex): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  return size > 2 ** 1022 ? 0.25 : size < 2 ** -900 ? 2 ** 120 : 1;
}

/** (a + b · d/c) / (c + d · d/c), reordered where the ratio d/c or its product underflows. */
function quotientPart(a: number, b: number, c: number, d: number): number {
  const ratio = d / c;
  const denominator = c + d * ratio;
  if (ratio === 0) return (d === 0 ? a : a + d * (b / c)) / denominator;
  return b * ratio === 0 ? a / denominator + (b / denominator) * ratio : (a + b * ratio) / denominator;
}

/** Smith's division: it divides through by the divisor's larger part, so that nothing is squared. */
function divide(x: Complex, y: Complex): Complex {
  if (y.re === 0 && y.im === 0) throw divisionByZero('complex');
  const [xScale, yScale] = [safeScale(x), safeScale(y)];
  const [a, b, c, d] = [x.re * xScale, x.im * xScale, y.re * yScale, y.im * yScale];
  const scale = yScale / xScale;
  return Math.abs(c) >= Math.abs(d)
    ? { re: quotientPart(a, b, c, d) * scale, im: quotientPart(b, -a, c, d) * scale }
    : { re: quotientPart(b, a, d, c) * scale, im: quotientPart(-a, b, d, c) * scale };
}

function from(value: unknown): Complex {
  if (typeof value === 'number') return { re: value, im: 0 };
  const { re, im } = (value ?? {}) as Partial<Complex>;
  if (typeof re === 'number' && typeof im === 'number') return { re, im };
  throw invalidArgument('complex.from', 'value', 'a number or { re, im }', value);
}

/** Reads `3`, `-i`, `2.5i`, `1 - 2i` or `2j + 1`. */
function parse(text: string): Complex {
  const scanner = new Scanner('complex.parse', text);
  const parts: { re?: number; im?: number } = {};
  let sign: number | undefined = scanner.takeSign() ?? 1;
  while (sign !== undefined) {
    const size = takeFloat(scanner);
    const imaginary =
      parts.im === undefined && scanner.take(size === undefined ? /[ij]/y : /\*?\s*[ij]/y) !== undefined;
    if (imaginary) parts.im = sign * (size ?? 1);
    else if (parts.re === undefined) parts.re = sign * (size ?? scanner.fail('a number'));
    else scanner.fail('"i"');
    sign = parts.re !== undefined && parts.im !== undefined ? undefined : scanner.takeSign();
  }
  return scanner.finish({ re: parts.re ?? 0, im: parts.im ?? 0 });
}

function format({ re, im }: Complex): string {
  if (im === 0) return String(re);
  const imaginary = `${Math.abs(im) === 1 ? '' : Math.abs(im)}i`;
  return re === 0 ? `${im < 0 ? '-' : ''}${imaginary}` : `${re}${im < 0 ? '-' : '+'}${imaginary}`;
}

/** Complex numbers in double precision. The principal n-th root of unity is e^(+2πi/n). */
export const complex: FloatField<Complex, Complex[]> = Object.freeze<FloatField<Complex, Complex[]>>({
  name: 'complex',
  storage: 'complex',
  exact: false,
  commutative: true,
  epsilon: 2 ** -52,
  zero: Object.freeze({ re: 0, im: 0 }),
  one: ONE,
  add: (a, b) => ({ re: a.re + b.re, im: a.im + b.im }),
  sub: (a, b) => ({ re: a.re - b.re, im: a.im - b.im }),
  neg: (a) => ({ re: 0 - a.re, im: 0 - a.im }),
  mul: (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re }),
  div: divide,
  inverse: (a) => divide(ONE, a),
  equals: (a, b) => a.re === b.re && a.im === b.im,
  from,
  fromInteger: (n) => ({ re: float64.fromInteger(n), im: 0 }),
  magnitude: (a) => Math.hypot(a.re, a.im),
  conjugate: (a) => ({ re: a.re, im: 0 - a.im }),
  rootOfUnity: (order, power) => unitRoot(order, reducePower(order, power)),
  parse,
  format,
  sample: (random) => ({ re: 2 * random() - 1, im: 2 * random() - 1 }),
});
