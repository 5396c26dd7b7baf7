/** Scenes for tests of the Opening Process. */
import { Practice } from './practice.ts';

/** The first moment at which a series may open. */
export const BELL = '09:30:00.100';

/** At 09:25, with the Lead Market Maker quoting unless `lead` is empty. */
export function preOpen(lead = ['10@1.00', '10@1.10'], options = {}): Practice {
  const x = new Practice({ start: '09:25', ...options });
  if (lead.length > 0) x.quote('LMM1', lead[0], lead[1]);
  return x;
}

/** Without the classes' changes of state and the away markets' quotes. */
export function story(lines: readonly string[]): string[] {
  return lines.filter((line) => !/^(away |[A-Z]+ (pre-open|open|closed) \d)/.test(line));
}

export const ring = (x: Practice): string[] => story(x.at(BELL));

/** From the bell until every timer of price discovery has run. */
export const discover = (x: Practice): string[] => story(x.at('09:30:10'));

export const stateOf = (x: Practice, series = x.series): string => x.inspect.series(series).state;

export const waitingFor = (x: Practice): string => x.inspect.series(x.series).opening.waitingFor.code;
