export const DUAL_NUMBERS = `import { definePlugin, defineRing, integers } from '@divconq/core';

// a + bε, where ε² = 0. Type one as "3+2e".
type Dual = [value: bigint, slope: bigint];

const dual = defineRing<Dual>({
  name: 'dual numbers',
  commutative: true,
  zero: [0n, 0n],
  one: [1n, 0n],
  add: ([a, b], [c, d]) => [a + c, b + d],
  neg: ([a, b]) => [-a, -b],
  mul: ([a, b], [c, d]) => [a * c, a * d + b * c],
  equals: ([a, b], [c, d]) => a === c && b === d,
  sample: (random) => [integers.sample(random), integers.sample(random)],
  format: ([a, b]) => (b === 0n ? \`\${a}\` : \`\${a}\${b < 0n ? '' : '+'}\${b}e\`),
  parse(text) {
    const [, value, slope = '0'] = /^(.*?)(?:([+-]\\d+)e)?$/.exec(text);
    return [integers.parse(value), integers.parse(slope)];
  },
});

console.log('(3 + ε)² =', dual.format(dual.mul([3n, 1n], [3n, 1n])));

export default definePlugin({ name: 'lab', rings: [dual] });
`;

export const FALSE_CLAIM = `import { definePlugin, defineRing, integers } from '@divconq/core';

// The matrices [[a, b], [0, d]]. One of the claims below is false: run the kit to see which.
const triangular = defineRing({
  name: 'triangular matrices',
  commutative: true,
  zero: [0n, 0n, 0n],
  one: [1n, 0n, 1n],
  add: (x, y) => x.map((entry, i) => entry + y[i]),
  neg: (x) => x.map((entry) => -entry),
  mul: ([a, b, d], [e, f, h]) => [a * e, a * f + b * h, d * h],
  equals: (x, y) => x.every((entry, i) => entry === y[i]),
  sample: (random) => [0, 1, 2].map(() => integers.sample(random)),
});

export default definePlugin({ name: 'lab', rings: [triangular] });
`;

export const FOUR_WAY = `import { defineAlgorithm, definePlugin } from '@divconq/core';
import { convolution } from '@divconq/fft';

// The product that Karatsuba improves on: all four products of halves. Race the two.
const fourWay = defineAlgorithm(convolution, {
  name: 'four-way',
  recurrence: 'T(n) = 4T(n/2) + n',
  run({ ring, a, b }, context) {
    const halves = (values) => {
      const [all, half] = [Array.from(values), values.length >> 1];
      return [[0, all.slice(0, half)], [half, all.slice(half)]];
    };
    const product = new Array(a.length + b.length - 1).fill(ring.zero);
    for (const [i, x] of halves(a)) {
      for (const [j, y] of halves(b)) {
        const part = context.recurse({ ring, a: x, b: y });
        part.forEach((c, k) => (product[i + j + k] = ring.add(product[i + j + k], c)));
      }
    }
    return product;
  },
});

export default definePlugin({ name: 'lab', algorithms: [fourWay] });
`;
