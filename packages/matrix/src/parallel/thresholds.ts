/** The multiplications from which a product repays its messages: on a kernel, and where each is a call or a bigint's. */
export const POOL_FROM = { kernel: 2 ** 24, generic: 2 ** 18 };

/** With fewer multiplications than this for each entry that travels, copying takes as long as the product. */
export const LEAST_WORK_PER_ENTRY = 8;

/** More tiles even out the threads' loads, but each copies its rows and columns into the kernel again. */
export const TILES_PER_THREAD = 2;
