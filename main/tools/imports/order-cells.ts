/** One row's cells as the keys of a request. The engine's own reader judges the values afterwards. */
import type { ImportField } from '../../../api/index.ts';
import {
  fields,
  formatLeg,
  instructionsWith,
  parseLeg,
  parseLimit,
  parseRoot,
  seriesName,
  type Side,
} from '../../../engine/index.ts';
import { squeezed } from './headings.ts';
import type { Terms } from './other-terms.ts';
import { seriesIn } from './series-cells.ts';
import type { Row } from './sheet.ts';
import { dateReadings, onlyDate, readNumber, refuseRow, SLASH_DATE } from './spelling.ts';
import type { Table } from './table.ts';

/** Each meaning, with its other spellings. */
type Words<Meaning extends string> = Readonly<Record<Meaning, string>>;

const SIDES = {
  buy: 'b',
  sell: 's',
  'buy to open': 'bto',
  'buy to close': 'btc',
  'sell to open': 'sto',
  'sell to close': 'stc',
};
const ORDER_TYPES = { limit: 'lmt l', market: 'mkt m', stop: 'stp', 'stop limit': 'stplmt' };
const SECURITIES = { option: 'opt options', stock: 'stk', combo: 'bag' };
const TIFS = {
  day: 'd',
  gtc: 'goodtillcancel goodtillcancelled goodtilcanceled',
  gtd: 'goodtilldate',
  ioc: 'immediateorcancel',
  fok: 'fillorkill',
  opg: 'opening',
};
const CAPACITIES = {
  customer: 'c cust publiccustomer',
  professional: 'pro procustomer professionalcustomer',
  firm: 'f',
  'broker-dealer': 'bd',
  'market-maker': 'm mm',
  'away-market-maker': 'awaymm amm farmm',
  'joint-back-office': 'j jbo',
};
const POSITIONS = { open: 'o opening', close: 'c closing' };
const FLAGS = { true: 'yes y 1 x', false: 'no n 0' };

const FLAG_COLUMNS = instructionsWith('heading').filter(({ form }) => form === 'flag');

export class OrderCells {
  readonly row: Row;
  private readonly table: Table;

  constructor(table: Table, row: Row) {
    this.table = table;
    this.row = row;
  }

  text(field: ImportField): string | undefined {
    return this.table.text(this.row, field) || undefined;
  }

  side(): Side {
    const words = this.word('side', 'side', SIDES) ?? refuseRow('The side is missing.');
    return words.startsWith('buy') ? 'buy' : 'sell';
  }

  qty(): number {
    const text = this.text('qty') ?? refuseRow('The quantity is missing.');
    const { data } = fields.quantity.safeParse(
      /\dk$/i.test(text)
        ? `${readNumber(text.slice(0, -1), 'quantity', this.table.decimal)}k`
        : readNumber(text, 'quantity', this.table.decimal),
    );
    return data ?? refuseRow(`The quantity must be a whole number above 0, not ${fields.quoteValue(text)}.`);
  }

  /** A series, or for a leg in the stock its symbol. */
  instrument(): string {
    if (this.word('secType', 'security type', SECURITIES) !== 'stock')
      return seriesName(seriesIn(this.table, this.row));
    return (
      parseRoot(this.text('symbol') ?? this.text('series') ?? '') ??
      refuseRow("The stock's symbol is missing.")
    );
  }

  /** From `buy 1 A / sell 1 B`, or `+1 A / -1 B`. */
  legs(): string[] | undefined {
    return this.text('legs')
      ?.split(/ \/ |[;|]|, (?=buy|sell|[+−-])/i)
      .map((text) => {
        const leg = parseLeg(
          text.replace(SLASH_DATE, (date) =>
            onlyDate(dateReadings(date, this.table.dates), date, 'expiration'),
          ),
        );
        return leg
          ? formatLeg(leg)
          : refuseRow(`A leg must be like buy 1 XYZ 2026-03-20 50 C, not ${fields.quoteValue(text.trim())}.`);
      });
  }

  /** An order is a Market Order only if the row says so. */
  prices(): { price?: string; stop?: string } {
    const text = this.text('price');
    const saysMarket = /^(mkt|market)$/i.test(text ?? '');
    const type = this.word('orderType', 'order type', ORDER_TYPES);
    const price = text === undefined || saysMarket ? undefined : this.signedPrice(text);
    const stop = this.number('stop', 'stop price')?.replace(/^0$/, '') || undefined;
    const isLimit = type ? type.endsWith('limit') : !saysMarket;
    if (isLimit && price === undefined)
      refuseRow('The price is missing. Give one, or write MKT for a Market Order.');
    if (!isLimit && Number(price))
      refuseRow(`A ${type ?? ''} order has no limit price, but this row gives ${price ?? ''}.`);
    if (type?.startsWith('stop') && stop === undefined) refuseRow('The stop price is missing.');
    if (type && !type.startsWith('stop') && stop)
      refuseRow(`A ${type} order has no stop price, but this row gives ${stop}.`);
    return { price: isLimit ? price : undefined, stop };
  }

  /** What is neither side, size, instrument nor price. */
  instructions(): Terms {
    const until = this.text('until');
    const position = this.word('position', 'Open/Close', POSITIONS);
    const bySide = this.word('side', 'side', SIDES)?.split(' to ')[1];
    if (position && bySide && position !== bySide)
      refuseRow(`The side says ${bySide}, but Open/Close says ${position}.`);
    return {
      id: this.text('id'),
      tif: this.word('tif', 'time in force', TIFS),
      until: until && onlyDate(dateReadings(until, this.table.dates), until, 'last day'),
      capacity: this.word('capacity', 'capacity', CAPACITIES),
      position: position ?? bySide,
      giveUp: this.occNumber('giveUp'),
      cmta: this.occNumber('cmta'),
      subAccount: this.text('subAccount'),
      ...Object.fromEntries(FLAG_COLUMNS.map(({ key, heading }) => [key, this.word(key, heading, FLAGS)])),
      display: this.number('display', 'displayed size')?.replace(/^0$/, '') || undefined,
    };
  }

  private signedPrice(text: string): string {
    if (/^even$/i.test(text)) return '0';
    const [, amount = text, word = ''] = /^(.{1,40}?) ?(cr|credit|db|dr|debit)$/i.exec(text) ?? [];
    const price = readNumber(amount, 'price', this.table.decimal);
    if (word && price.startsWith('-')) refuseRow(`The price "${text}" has both a sign and a word. Give one.`);
    // A spread on several rows is bought as written, whichever side its priced row has.
    const side = this.text('group') && !this.text('legs') ? 'buy' : this.side();
    return Number(parseLimit(`${price} ${word}`, side)) < 0 && word ? `-${price}` : price;
  }

  /** A spreadsheet makes 0500 into 500, or even 500.0. */
  private occNumber(field: ImportField): string | undefined {
    const text = this.text(field)?.replace(/[.,]00?$/, '');
    return fields.occNumber.safeParse(text).data ?? text;
  }

  private number(field: ImportField, what: string): string | undefined {
    const text = this.text(field);
    return text && readNumber(text, what, this.table.decimal);
  }

  private word<Meaning extends string>(
    field: ImportField,
    what: string,
    words: Words<Meaning>,
  ): Meaning | undefined {
    const text = this.text(field);
    if (text === undefined) return undefined;
    const meanings = Object.keys(words) as Meaning[];
    const said = squeezed(text);
    return (
      meanings.find((each) => squeezed(each) === said || words[each].split(' ').includes(said)) ??
      refuseRow(`The ${what} must be one of ${meanings.join(', ')}, not ${fields.quoteValue(text)}.`)
    );
  }
}
