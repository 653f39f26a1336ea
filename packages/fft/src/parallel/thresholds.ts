/** The points from which transforms repay their messages and copies. */
export const POOL_FROM_POINTS = 2 ** 17;
/** Each signal of a batch travels as an object of its own, which costs as much as a transform of this length. */
export const LEAST_MEAN_LENGTH = 512;

/** A convolution by transforms repays the pool from this many elements in both operands, typed or bigints… */
export const POOL_FROM_ELEMENTS = { typed: 2 ** 17, boxed: 2 ** 13 };
/** …and any other from this many terms aᵢ · bⱼ. One by transforms needs as many too. */
export const POOL_FROM_TERMS = { typed: 2 ** 22, boxed: 2 ** 18 };

/** Where cutting a job finer adds no work, it is cut into this many tasks for each thread, to even out their loads. */
export const TASKS_PER_THREAD = 4;
/** Cutting an operand adds little work while each piece is this many times as long as the other operand. */
export const LEAST_PIECE_RATIO = 16;
/** Threads that work on nearby columns slow each other down, so no more cuts are made than leave this many to a task. */
export const LEAST_COLUMNS = 1024;
