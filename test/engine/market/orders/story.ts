/** What happened to orders and quotes, without acknowledgements or market data. */
export const story = (lines: string[]): string[] =>
  lines.filter((line) => !/^(bbo|away) | accepted$| quoted /.test(line));

export const HELD = 'away-repriced §5(d)';
export const PAUSED = 'trade-range-posted §15(b)(1)(B)';
