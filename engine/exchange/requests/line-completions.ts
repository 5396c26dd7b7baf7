/** What could finish the last word of an order line: a symbol, an expiration, a strike or a customer. */
import { formatStrike, MONTHS } from '../../model/series.ts';
import type { IsoDate } from '../../model/time.ts';
import { FULL_DATE, MONTH } from './line-expirations.ts';
import { readSeries, takeRoot } from './line-instrument.ts';
import { LineWords, LONGEST_LINE, type LineListings } from './line-words.ts';

const MOST_COMPLETIONS = 12;
const DATE = new RegExp(String.raw`^(?:${MONTH}\d*|${FULL_DATE}|\d\d?/\d\d?)$`, 'i');

/** `Mar20` where that can mean only this expiration, and otherwise the date in full. */
function spokenDate(date: IsoDate, root: string, listings: LineListings): string {
  const month = MONTHS[Number(date.slice(5, 7)) - 1] ?? '';
  const short = month.charAt(0) + month.slice(1).toLowerCase() + date.slice(8);
  return readSeries(`${root} ${short} 1 C`, listings)?.includes(date) ? short : date;
}

function candidates(before: string, word: string, listings: LineListings): readonly string[] {
  const previous = before.split(' ').at(-1) ?? '';
  const { classes, customers = [] } = listings;
  if (/^(cust|client)$/i.test(previous)) return customers;
  const symbol = takeRoot(new LineWords(before), listings);
  // The first word is usually the side, which is not to be taken for the start of a symbol.
  if (!symbol) return word && !/^(b|s|buy|sell|pay)$/i.test(word) ? classes.map((each) => each.symbol) : [];
  const { root, listed } = symbol;
  if (previous.toUpperCase() === root)
    return listed.expirations.map((date) => spokenDate(date, root, listings));
  const series = DATE.test(previous) && readSeries(`${root} ${previous} 1 C`, listings);
  if (!series) return word ? customers : [];
  const listedThen = (listings.series?.(listed.symbol) ?? []).filter((each) =>
    series.startsWith(`${each.root} ${each.expiration}`),
  );
  const strikes = [...new Set(listedThen.map(({ strike }) => strike))].sort((a, b) => a - b);
  const earlier = word.slice(0, word.lastIndexOf('/') + 1);
  return strikes.map((strike) => earlier + formatStrike(strike));
}

/** Each completion, with the line as it would then stand. */
export function completions(line: string, listings: LineListings): { word: string; line: string }[] {
  if (line.length > LONGEST_LINE || line.includes(' //')) return [];
  const before = line.slice(0, line.lastIndexOf(' ') + 1);
  const word = line.slice(before.length).toUpperCase();
  return candidates(before.trim().replace(/ +/g, ' '), word, listings)
    .filter((each) => each.toUpperCase().startsWith(word))
    .slice(0, MOST_COMPLETIONS)
    .map((each) => ({ word: each, line: `${before}${each} ` }));
}
