export const MOST_DATA_BYTES = 50_000_000;
export const MOST_ROWS = 1_000_000;
