const TIME = 'Hibana has no TIME type.';
const INTERVALS = 'Percentiles take numbers, not intervals.';

/** The examples where Hibana differs from Spark, by function. They count from 1, in Spark's order. */
export const GAPS: Record<string, { examples: number[]; reason: string }> = {
  approx_percentile: { examples: [3, 4], reason: INTERVALS },
  make_timestamp: { examples: [4, 5], reason: TIME },
  make_timestamp_ltz: { examples: [5, 6], reason: TIME },
  make_timestamp_ntz: { examples: [4], reason: TIME },
  median: { examples: [2], reason: INTERVALS },
  percentile: { examples: [3, 4], reason: INTERVALS },
  percentile_approx: { examples: [3, 4], reason: INTERVALS },
  percentile_cont: { examples: [2], reason: INTERVALS },
  percentile_disc: { examples: [2], reason: INTERVALS },
  to_varchar: {
    examples: [7, 8, 9],
    reason: 'For bytes, the column is named after the function that does the work.',
  },
  try_avg: { examples: [3], reason: 'The sum of intervals is wider than in Spark, so it does not overflow.' },
  try_make_timestamp: { examples: [4, 5], reason: TIME },
  try_make_timestamp_ltz: { examples: [6, 7], reason: TIME },
  try_make_timestamp_ntz: { examples: [5], reason: TIME },
};

/** The examples whose answer Spark leaves open, and may change from run to run, with every answer that is right. */
export const OPEN_ANSWERS: Record<string, string[] | undefined> = {
  'listagg 5': ['ab', 'ba'],
  'mode 4': ['-10', '0', '10'],
  'string_agg 5': ['ab', 'ba'],
};
