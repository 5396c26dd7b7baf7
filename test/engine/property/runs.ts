/** OUTCRY_SEED picks other streams, and OUTCRY_RUNS more of them. */
export const seed = Number(process.env.OUTCRY_SEED ?? 1);
export const numRuns = Number(process.env.OUTCRY_RUNS ?? 100);

/** Each market is run on both venues, which share its runs. */
export const venueRuns = Math.ceil(0.6 * numRuns);
export const onBothVenues = <Market>(markets: readonly Market[]) =>
  (['phlx', 'mrx'] as const).flatMap((venue) => markets.map((market) => ({ ...market, venue })));

export const timeout = 1000 * Math.max(60, numRuns);
