// Shows whether the planner's thresholds suit this machine: a measured plan should choose what the planner does.
import { fft, planFft, rfft } from '@divconq/fft';
import { printCrossover } from '../src/crossover.js';
import { randomFloats } from '../src/data.js';

await printCrossover(
  'fft: the planner against a measured plan',
  [1024, 2 ** 16, 2 ** 19, 2 ** 20, 2 ** 21, 2 ** 22],
  (n) => {
    const x = { re: randomFloats(n), im: randomFloats(n) };
    const options = { out: structuredClone(x) };
    const plans = [planFft(n), planFft(n, { measure: true })];
    return Object.fromEntries(
      plans.map((plan, i) => [`${i ? 'measured' : 'planned'} ${plan.describe()}`, () => plan.fft(x, options)]),
    );
  },
);

// The next prime, 53, is past FFT_LARGEST_RADIX and shows the cost of Bluestein's algorithm at about the same length.
await printCrossover('fft: a pass of radix 47 against Bluestein', [1, 4, 64, 1024], (factor) =>
  Object.fromEntries(
    [47, 53].map((prime) => {
      const x = { re: randomFloats(factor * prime), im: randomFloats(factor * prime) };
      const options = { out: structuredClone(x) };
      const plan = planFft(factor * prime);
      return [`× ${prime}`, () => plan.fft(x, options)];
    }),
  ),
);

// Below FFT_ODD_REAL_FROM the real transform is a complex one. From there on it should be the quicker.
await printCrossover('fft: a real transform of odd length against a complex one', [2835, 3087, 11025, 3 ** 10], (n) => {
  const [x, bins] = [{ re: randomFloats(n), im: randomFloats(n) }, (n + 1) / 2];
  const [whole, half] = [{ out: structuredClone(x) }, { out: { re: randomFloats(bins), im: randomFloats(bins) } }];
  return { complex: () => fft(x, whole), real: () => rfft(x.re, half) };
});
