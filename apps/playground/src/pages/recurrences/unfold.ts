import { type Dominant, type Recurrence, recursionTree, type TreeEntry, type TreeLevel } from '@divconq/recurrence';

const MAX_LEVELS = 16;
/** A level with more calls than this is drawn as a band. */
const MAX_CALLS = 256;

/** A call, with its place as fractions of the picture's width. */
export interface Call {
  readonly size: number;
  readonly leaf: boolean;
  readonly left: number;
  readonly width: number;
  readonly parentCentre?: number;
}

export interface Level extends TreeLevel {
  /** Absent where the calls are too many to draw, or their count is not a whole number. */
  readonly calls?: readonly Call[];
}

export interface Unfolding {
  readonly size: number;
  /** The top of the tree. */
  readonly levels: readonly Level[];
  readonly depth: number;
  readonly total: number;
  readonly dominant: Dominant;
}

/** The library's tree, whose levels are tallies, with each call placed beneath its parent. */
export function unfold(recurrence: Recurrence, size: number, constants: Record<string, number>): Unfolding {
  const { levels, total, dominant } = recursionTree(recurrence, size, { constants });
  if (!Number.isFinite(total)) throw new Error('the work at this size is too large to count; choose a smaller one');

  const known = new Map([[size, levels[1]?.sizes ?? []]]);
  const childrenOf = (n: number): readonly TreeEntry[] => {
    if (!known.has(n)) known.set(n, recursionTree(recurrence, n, { constants }).levels[1]?.sizes ?? []);
    return known.get(n)!;
  };
  let calls: Call[] | undefined = [{ size, leaf: levels.length === 1, left: 0, width: 1 }];
  const placed = levels.slice(0, MAX_LEVELS).map((level, depth): Level => {
    if (depth > 0) {
      const parents = calls?.filter(({ leaf }) => !leaf);
      const drawable =
        level.subproblems <= MAX_CALLS && parents?.every((parent) => isCountable(childrenOf(parent.size)));
      calls = drawable ? parents!.flatMap((parent) => beneath(parent, childrenOf(parent.size))) : undefined;
    }
    return { ...level, calls };
  });
  return { size, levels: placed, depth: levels.length, total, dominant };
}

const isCountable = (entries: readonly TreeEntry[]): boolean =>
  entries.every(({ count }) => Number.isInteger(count) && count >= 0);

/** The children share their parent's width, the larger taking more. */
function beneath(parent: Call, entries: readonly TreeEntry[]): Call[] {
  const children = entries.flatMap((entry) => Array<TreeEntry>(entry.count).fill(entry));
  const weightOf = ({ size }: TreeEntry): number => Math.max(size, 1);
  const scale = parent.width / children.reduce((total, child) => total + weightOf(child), 0);
  let right = parent.left;
  return children.map((child) => {
    const [left, width] = [right, weightOf(child) * scale];
    right += width;
    return { size: child.size, leaf: child.leaf, left, width, parentCentre: parent.left + parent.width / 2 };
  });
}
