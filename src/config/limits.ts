/** How deeply the tables in `Ice` may nest. */
export const MAX_DEPTH = 32;
