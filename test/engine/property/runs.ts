/** OUTCRY_SEED picks other streams, and OUTCRY_RUNS more of them. */
export const seed = Number(process.env.OUTCRY_SEED ?? 1);
export const numRuns = Number(process.env.OUTCRY_RUNS ?? 100);
export const timeout = 1000 * Math.max(60, numRuns);
