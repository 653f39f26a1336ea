import { defineAlgorithm, definePlugin } from '@divconq/core';
import { convolution } from '@divconq/fft';

/** With a = a₀ + a₁xʰ, the product is a₀b + a₁b · xʰ. Replace this step with yours. */
export const algorithm = defineAlgorithm(convolution, {
  name: 'halves',
  run({ ring, a, b }, context) {
    const coefficients = Array.from(a);
    const half = a.length >> 1;
    const low = context.recurse({ ring, a: coefficients.slice(0, half), b }, 'low');
    const high = context.recurse({ ring, a: coefficients.slice(half), b }, 'high');
    return Array.from({ length: a.length + b.length - 1 }, (_, k) =>
      ring.add(low[k] ?? ring.zero, high[k - half] ?? ring.zero),
    );
  },
});

export default definePlugin({ name: 'PLUGIN_NAME', algorithms: [algorithm] });
