// Shows whether the planner's thresholds suit this machine: a measured plan should choose what the planner does.
import { planFft } from '@divconq/fft';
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
