import { DivconqError } from '@divconq/core';
import { seededRandom } from '@divconq/core/internal';

let source = seededRandom(7);
export const random = () => source();
/** Files share this module, so each test starts the sequence afresh. */
export const reseed = () => void (source = seededRandom(7));
export const list = (n, make) => Array.from({ length: n }, (_, i) => make(i));
export const byValue = (a, b) => a - b;
export const sorted = (values) => [...Float64Array.from(values).sort()];
export const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

/** The index of the first difference, or −1. It spares a huge report. */
export const firstDifference = (a, b) =>
  a.length === b.length ? Array.from(b).findIndex((value, i) => a[i] !== value) : Math.min(a.length, b.length);

export const patterns = (n) => [
  list(n, () => random() - 0.5),
  list(n, (i) => i),
  list(n, (i) => -i),
  list(n, () => 7),
  list(n, () => Math.floor(3 * random())),
  list(n, (i) => Math.min(i, n - i)),
  list(n, () => [Infinity, -Infinity, 0, -0, 5e-324, -Number.MAX_VALUE, random()][Math.floor(7 * random())]),
];

export function codeOf(call) {
  try {
    call();
  } catch (error) {
    return error instanceof DivconqError ? error.code : error;
  }
}

/** The comparisons made against McIlroy's adversary, which fixes each value as late as it can. */
export function againstAdversary(n, run) {
  const ranks = list(n, () => n);
  let [fixed, candidate, calls] = [0, 0, 0];
  const compare = (a, b) => {
    calls++;
    if (ranks[a] === n && ranks[b] === n) ranks[a === candidate ? a : b] = fixed++;
    if (ranks[a] === n) candidate = a;
    else if (ranks[b] === n) candidate = b;
    return ranks[a] - ranks[b];
  };
  run([...ranks.keys()], compare);
  return calls;
}
