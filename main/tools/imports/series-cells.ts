/** A row's series: from one symbol, or from its parts. Where a row has both, they must agree. */
import {
  fields,
  isStrike,
  parsePrice,
  parseRoot,
  parseSeries,
  seriesName,
  type Right,
  type Series,
} from '../../../engine/index.ts';
import type { Row } from './sheet.ts';
import {
  expirationReadings,
  numberReadings,
  onlyDate,
  readNumber,
  refuseRow,
  seriesParts,
} from './spelling.ts';
import type { Table } from './table.ts';

function rightOf(text: string): Right {
  if (/^c(alls?)?$/i.test(text)) return 'C';
  return /^p(uts?)?$/i.test(text)
    ? 'P'
    : refuseRow(`Call or put must be C or P, not ${fields.quoteValue(text)}.`);
}

function fromParts(table: Table, root: string, expiration: string, strike: string, right: string): Series {
  const price = parsePrice(readNumber(strike, 'strike', table.decimal));
  if (price === undefined || !isStrike(price)) refuseRow(`${fields.quoteValue(strike)} cannot be a strike.`);
  return {
    root,
    expiration: onlyDate(expirationReadings(expiration, table.dates), expiration, 'expiration'),
    strike: price,
    right: rightOf(right),
  };
}

function speltSeries(table: Table, symbol: string): Series | undefined {
  const [written = '', expiration = '', strike = '', right = ''] = seriesParts(symbol) ?? [];
  const root = parseRoot(written);
  return root ? fromParts(table, root, expiration, strike, right) : undefined;
}

/** `side` is the half of a row that has calls and puts side by side. */
export function seriesIn(table: Table, row: Row, side?: Right): Series {
  const symbol = table.text(row, side === 'P' ? 'putSeries' : 'series') || table.text(row, 'symbol');
  const expiration = table.text(row, 'expiration');
  const strike = table.text(row, 'strike');
  const right = side ?? table.text(row, 'right');
  if (!symbol) refuseRow('The option is missing.');

  const whole = parseSeries(symbol) ?? speltSeries(table, symbol);
  if (whole) {
    const disagree = (what: string, text: string): never =>
      refuseRow(
        `The ${what} ${fields.quoteValue(text)} disagrees with the symbol, which is ${seriesName(whole)}.`,
      );
    if (expiration && !expirationReadings(expiration, undefined).includes(whole.expiration))
      disagree('expiration', expiration);
    if (strike && !numberReadings(strike, undefined).map(parsePrice).includes(whole.strike))
      disagree('strike', strike);
    if (right && rightOf(right) !== whole.right) disagree('call or put', right);
    return whole;
  }

  const root = parseRoot(symbol.replace(/^[\^$]/, ''));
  if (!root)
    refuseRow(`The option must be a series such as XYZ 2026-03-20 50 C, not ${fields.quoteValue(symbol)}.`);
  if (!expiration || !strike || !right) refuseRow(`${root} needs an expiration, a strike, and call or put.`);
  return fromParts(table, root, expiration, strike, right);
}
