import { inFreshProcess } from '../src/footprint.js';
import type { Suite } from '../src/rows.js';

/** Multiplies two random 2^30-bit numbers, and compares the residues of the product with the products of residues. */
const PROGRAM = `
  import { randomFillSync } from 'node:crypto';
  import { multiplyLimbs } from '@divconq/bigint';

  const [a, b] = [0, 1].map(() => randomFillSync(new Uint32Array(2 ** 25)));
  const start = performance.now();
  const product = multiplyLimbs(a, b);
  const seconds = (performance.now() - start) / 1000;
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;

  function residue(limbs, p) {
    let r = 0;
    for (let i = limbs.length - 1; i >= 0; i--) {
      r = r * 2 ** 32 + limbs[i];
      r -= Math.floor(r / p) * p;
    }
    return (r + p) % p;
  }
  const right = [1048573, 1048571, 1048559, 1048549].every(
    (p) => (residue(a, p) * residue(b, p)) % p === residue(product, p),
  );
  console.log(JSON.stringify({ seconds, megabytes, right }));
`;

let outcome: { seconds: number; megabytes: number; right: boolean } | undefined;

function runOnce(): NonNullable<typeof outcome> {
  outcome ??= inFreshProcess<NonNullable<typeof outcome>>(PROGRAM);
  if (!outcome.right) throw new Error('the product of two 2^30-bit operands is wrong');
  return outcome;
}

const suite: Suite = {
  title: "Past the engine's limit",
  rows: [
    {
      job: 'limb product, 2^30 bits: time',
      unit: 's',
      measure: () => ({ value: runOnce().seconds, note: 'checked modulo four primes' }),
    },
    {
      job: 'limb product, 2^30 bits: peak memory',
      unit: 'MB',
      measure: () => ({ value: runOnce().megabytes, note: 'operands and product are 537 MB' }),
    },
  ],
};

export default suite;
