/** How to multiply a long operand by a short one with transforms of one size. */
export interface BlockPlan {
  readonly size: number;
  /** How much of the long operand goes through them. The rest is cheaper as a product of its own. */
  readonly covered: number;
  readonly cost: number;
}

const SMALLEST_SIZE = 16;

/** Whether an operand leaves enough of a transform free for a block of the other. */
export const leavesRoom = (short: number, size: number): boolean => 4 * short <= 3 * size;

/** In levels of butterflies per word, with the copying and the call. */
const transformCost = (size: number): number => size * (34 - Math.clz32(size)) + 600;

/**
 * The cheapest plan with a size of at most `maxSize`, where the short operand must leave room. Each block costs two
 * transforms and the short operand one. Setting the last, partial block aside spares a product that is just past a
 * power of two from transforms of twice the size.
 */
export function planBlocks(short: number, long: number, maxSize: number, mayLeaveRest = true): BlockPlan {
  let best: BlockPlan = { size: maxSize, covered: long, cost: Infinity };
  for (let size = SMALLEST_SIZE; size <= maxSize; size *= 2) {
    if (!leavesRoom(short, size)) continue;
    const block = size - short + 1;
    const cost = (1 + 2 * Math.ceil(long / block)) * transformCost(size);
    if (cost < best.cost) best = { size, covered: long, cost };
    if (block >= long) break;

    const rest = long % block;
    const costOfWholeBlocks = cost - 2 * transformCost(size);
    if (!mayLeaveRest || rest === 0 || costOfWholeBlocks >= best.cost) continue;
    const total = costOfWholeBlocks + planBlocks(Math.min(rest, short), Math.max(rest, short), size, false).cost;
    if (total < best.cost) best = { size, covered: long - rest, cost: total };
  }
  return best;
}
