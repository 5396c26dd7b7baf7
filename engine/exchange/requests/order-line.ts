/**
 * Reads an order as a broker writes it, such as `buy 500 XYZ Mar 50/55 cs 1.20`. Every word must be understood, and
 * whatever could change the risk and is not said becomes a question.
 */
import { formatLeg, SHARES_PER_CONTRACT, type Leg } from '../../model/legs.ts';
import {
  formatPrice,
  parseLimit,
  parsePrice,
  parseQuantity,
  SIDES,
  type Price,
  type Side,
} from '../../model/price.ts';
import { parseSeries } from '../../model/series.ts';
import type { TicketEntry, TicketRequest } from '../../model/staging.ts';
import { FULL_DATE, fullDate } from './line-expirations.ts';
import {
  classOf,
  requireListed,
  takeNamedLegs,
  takeRatio,
  takeRoot,
  takeSpeltLegs,
  type Instrument,
} from './line-instrument.ts';
import {
  LineWords,
  LONGEST_LINE,
  NUMBER,
  phrase,
  READ,
  type LineListings,
  type LineQuestion,
  type Phrase,
} from './line-words.ts';
import { parseCommand } from './parse-command.ts';

/** A ticket as the `stage` request takes it, or what must be answered first. */
export type LineReading =
  | (Pick<TicketEntry, 'request' | 'note'> & { readonly questions?: undefined })
  | { readonly request?: undefined; readonly note?: undefined; readonly questions: readonly LineQuestion[] };

/** Only a floor cross has a Not Held term. Any other ticket carries it at the start of its note. */
export const NOT_HELD_NOTE = 'Not Held';

const LONGEST_NOTE = 200;

type Terms = Record<string, string | number | boolean | readonly string[] | undefined>;

const ID = String.raw`([A-Z\d][\w-]*)`;
const QUANTITY = String.raw`(\d[\d,]*|\d+(?:\.\d+)?K)`;
const LIMIT = String.raw`-?\$?${NUMBER}(?: ?(?:CR|CREDIT|DB|DR|DEBIT))?`;
const BUYS = 'BUY|BUYING|B|PAY|PAYING|BID|BTO|BTC';
const SELLS = 'SELL|SELLING|S|OFFER|OFFERED|STO|STC';

/** Terms that have a value: the key, what a question calls it, and its phrase. */
const VALUED = [
  ['subAccount', 'account', `(?:ACCT|ACCOUNT|A/C|SUB)[ :=#]+${ID}`],
  ['giveUp', 'Give Up', String.raw`(?:GU|G/U|GIVE[ -]?UP)[ :=#]*(\d+)`],
  ['cmta', 'CMTA', String.raw`CMTA[ :=#]*(\d+)`],
  ['customer', 'customer', `(?:CUST|CLIENT)[ :=]+${ID}`],
  ['stop', 'stop price', String.raw`(?:STOP|STP) (?:@ )?\$?(${NUMBER})`],
  ['display', 'displayed size', `(?:SHOW|DISPLAY) ${QUANTITY}`],
  ['legPrices', 'list of leg prices', `LEGS (${NUMBER}(?:/${NUMBER})+)`],
  ['until', 'last day', `(?:GTD|UNTIL) (${FULL_DATE})`],
] as const;

/** Terms that are a word: the key, what a question calls it, and each value's spellings. */
const WORDED: readonly (readonly [string, string, Readonly<Record<string, string>>])[] = [
  ['tif', 'time in force', { day: 'DAY', gtc: 'GTC', ioc: 'IOC', fok: 'FOK', opg: 'OPG' }],
  ['position', 'of open and close', { open: 'TO OPEN|OPENING|OPEN', close: 'TO CLOSE|CLOSING|CLOSE' }],
  [
    'capacity',
    'capacity',
    {
      professional: 'PROFESSIONAL|PRO',
      customer: 'CUSTOMER',
      firm: 'FIRM',
      'broker-dealer': 'BROKER-DEALER|BD',
      'market-maker': 'MARKET-MAKER|MM',
      'away-market-maker': 'AWAY-MARKET-MAKER',
      'joint-back-office': 'JOINT-BACK-OFFICE|JBO',
    },
  ],
  ['route', 'routing', { dnr: 'DNR', find: 'FIND', srch: 'SRCH' }],
  ['mechanism', 'mechanism', { floor: 'FLOOR|CROWD' }],
];

const FLAGS = { aon: 'AON|ALL OR NONE', iso: 'ISO', notHeld: 'NH|NOT[ -]HELD' };

const firstParts = (found: readonly Phrase[]): string[] =>
  found.map(({ parts }) => parts.find(Boolean) ?? '');

/** Evens out the spacing, and the punctuation that chat programs and people add. A note stays as it is. */
function tidied(text: string): string {
  const [order = '', ...note] = text
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
    .trim()
    .split(' //');
  const tidy = order
    .replace(/[−–—]/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/×/g, 'x')
    .replace(/@/g, ' @ ')
    .replace(/[,;](?= (?!buy \d|sell \d|[+-]\d))|[.,;!]$/gi, '')
    .replace(/(?<=\d) ?\/ ?(?=\d)/g, '/')
    .replace(/^(buy|sell|b|s)(?=[+-]?\d)/i, '$1 ')
    .replace(/ +/g, ' ');
  return [tidy.trim(), ...note].join(' //');
}

function takeValuedTerms(words: LineWords): Terms {
  const terms: Terms = {};
  for (const [key, what, pattern] of VALUED)
    terms[key] = words.only(what, firstParts(words.take(phrase(pattern))));
  const { until, legPrices } = terms;
  if (typeof until === 'string') Object.assign(terms, { tif: 'gtd', until: fullDate(until) ?? until });
  if (typeof legPrices === 'string') terms.legPrices = legPrices.split('/');
  return terms;
}

/** `said` has what other phrases have already settled, which a word here may not contradict. */
function takeWordedTerms(words: LineWords, said: Terms): Terms {
  const terms: Terms = {};
  for (const [key, what, spellings] of WORDED) {
    const found = Object.keys(spellings).filter(
      (value) => words.take(phrase(spellings[value] ?? '')).length > 0,
    );
    const earlier = said[key];
    terms[key] = words.only(what, typeof earlier === 'string' ? [earlier, ...found] : found);
  }
  for (const [key, pattern] of Object.entries(FLAGS))
    terms[key] = words.take(phrase(pattern)).length > 0 || undefined;
  return terms;
}

function takeCustomer(
  words: LineWords,
  said: Terms['customer'],
  { customers }: LineListings,
): string | undefined {
  const named = words
    .find(phrase(`(?:FOR |CUSTOMER )?${ID}`))
    .filter(
      ({ text, parts: [id = ''] }) =>
        customers?.includes(id) && /\D/.test(id) && (text.includes(' ') || id.length > 2),
    );
  for (const each of named) words.strike(each);
  const customer = words.only('customer', [
    ...(typeof said === 'string' ? [said] : []),
    ...firstParts(named),
  ]);
  if (customer !== undefined && customers && !customers.includes(customer))
    words.ask(`The firm has no customer ${customer}.`);
  return customer;
}

interface Hedge {
  readonly price?: string;
  readonly delta?: string;
}

function takeHedge(words: LineWords): Hedge | undefined {
  const prices = words.take(
    phrase(String.raw`(?:TIED(?: TO| VS\.?)?|VS\.?|VERSUS|V) ?(?:@ )?\$?(${NUMBER})`),
  );
  const deltas = words.take(
    phrase(`(?:(?:ON|WITH) (?:AN? )?)?(?:(${NUMBER})%? ?(?:D|DELTA|Δ)|(?:DELTA ?|D)(${NUMBER}))`),
  );
  if (prices.length + deltas.length === 0) return undefined;
  return {
    price: words.only('stock price', firstParts(prices)),
    delta: words.only('delta', firstParts(deltas)),
  };
}

/** The side, and each size and price that a word or a sign marks as one. */
interface Marked {
  readonly side?: Side;
  readonly position?: string;
  readonly sizes: string[];
  readonly limits: string[];
}

function takeMarked(words: LineWords): Marked {
  const limits: string[] = [];
  const sizes = firstParts(
    words.take(phrase(`${QUANTITY}(?:X| X(?! \\d)| ?LOTS?| CONTRACTS?| TIMES)|(?:X ?|QTY )${QUANTITY}`)),
  );
  // On the floor a bid is "price for size".
  const bids = String.raw`(?<=(?:PAY|PAYING|BID) )(${LIMIT}) FOR ${QUANTITY}|(${LIMIT})(?= BID(?![^ ]))|(?<=(?:BUY|B) )(\$?\d*\.\d+) FOR ${QUANTITY}|(?<=PAY(?:ING)? )(${LIMIT})|(?<=BID )FOR ${QUANTITY}`;
  for (const { parts } of words.take(phrase(bids))) {
    const [limit, size] = [parts[0] ?? parts[2] ?? parts[3] ?? parts[5], parts[1] ?? parts[4] ?? parts[6]];
    if (limit) limits.push(limit);
    if (size) sizes.push(size);
  }
  const sided = words.take(phrase(`(${BUYS}|${SELLS})(?: TO (OPEN|CLOSE))?(?: ([+-])?${QUANTITY})?`));
  const sides = sided.flatMap(({ parts: [word = '', , sign] }): Side[] => [
    BUYS.split('|').includes(word) ? 'buy' : 'sell',
    ...(sign ? [sign === '+' ? ('buy' as const) : ('sell' as const)] : []),
  ]);
  const positions = sided.flatMap(
    ({ parts: [word = '', effect] }) =>
      effect?.toLowerCase() ?? (/^[BS]T[OC]$/.test(word) ? (word.endsWith('O') ? 'open' : 'close') : []),
  );
  sizes.push(
    ...sided.flatMap(({ parts }) => parts[3] ?? []),
    ...firstParts(words.take(phrase(String.raw`(\d+(?:\.\d+)?K)`))),
  );
  if (sided.length > 1)
    words.ask('The line has more than one side. Write one order a line, or its legs in brackets.');
  const worded = String.raw`(MKT|MARKET|EVEN|\$?${NUMBER} ?(?:CR|CREDIT|DB|DR|DEBIT))`;
  const flows = words.take(
    phrase(String.raw`(?:FOR )?(?:A )?(?<!\d )(CREDIT|DEBIT|CR|DB) (?:OF )?(\$?${NUMBER})`),
  );
  limits.push(
    ...flows.map(({ parts: [word = '', amount = ''] }) => `${amount} ${word}`),
    ...firstParts(
      words.take(phrase(`(?:(?:@|AT|FOR) )?(?:THE |A )?${worded}(?: MONEY)?|(?:@|AT|FOR) (${LIMIT})`)),
    ),
    ...firstParts(words.take(phrase(String.raw`(?:LMT|LIMIT) (-?\$?\d*\.\d+)`))),
  );
  if (words.take(phrase('LMT|LIMIT')).length > 0 && limits.some((each) => each.startsWith('M')))
    words.ask('The line says both limit and market. Which is meant?');
  return {
    side: sided.length > 1 ? sides[0] : words.only('side', sides),
    position: positions[0],
    sizes,
    limits,
  };
}

/** Of the numbers that nothing marks, one with a point is the price, and a whole one is the size if none was given. */
function takeBareNumbers(
  words: LineWords,
  { sizes, limits }: Marked,
  isStrike: (price?: Price) => boolean,
): void {
  limits.push(...firstParts(words.take(phrase(String.raw`(-?\$?[\d,]*\.\d+|\$\d+)`))));
  const [whole, another] = words.find(phrase(QUANTITY));
  if (!whole || another) return;
  // A whole number that is also a strike could be a second leg, so it is not taken for the price.
  const isPrice = sizes.length > 0 && limits.length === 0 && !isStrike(parsePrice(whole.text));
  if (sizes.length > 0 && !isPrice) return;
  (isPrice ? limits : sizes).push(whole.text);
  words.strike(whole);
}

/** The stock hedges the option: the buyer of calls sells it, and the buyer of puts buys it. */
function tied(
  words: LineWords,
  { legs }: Instrument,
  hedge: Hedge,
  limit: Price | 'market',
  listings: LineListings,
): { legs: Leg[]; price: Price; legPrices: string[] } | undefined {
  const option = legs.length === 1 ? parseSeries(legs[0]?.series ?? '') : undefined;
  const stock = parsePrice(hedge.price ?? '');
  const shares = /^0?\.\d\d?$/.test(hedge.delta ?? '')
    ? Math.round(Number(hedge.delta) * 100)
    : Number(hedge.delta);
  if (!option) words.ask('Which way does the stock go? For a tied strategy, write the legs out in brackets.');
  else if (!stock) words.ask('At what stock price? Write it like vs 49.87.');
  else if (!Number.isInteger(shares) || shares < 1 || shares > 100)
    words.ask('On what delta? Write a whole number from 1 to 100, like 55d.');
  else if (limit === 'market') words.ask("A tied order needs the option's price.");
  else {
    const side = option.right === 'C' ? 'sell' : 'buy';
    const value = Math.round((stock * shares) / SHARES_PER_CONTRACT);
    return {
      legs: [...legs, { side, ratio: shares, series: classOf(option.root, listings)?.symbol ?? option.root }],
      price: side === 'buy' ? limit + value : limit - value,
      legPrices: [limit, stock].map(formatPrice),
    };
  }
  return undefined;
}

function settleSize(words: LineWords, sizes: readonly string[]): number | undefined {
  const qty = words.only(
    'quantity',
    sizes.map((text) => parseQuantity(text) ?? 0),
  );
  if (!qty) words.ask(qty === 0 ? 'How many? The quantity must be a whole number above 0.' : 'How many?');
  return qty;
}

function settleLimit(
  words: LineWords,
  { side = 'buy', limits }: Marked,
  isStop: boolean,
  paidFor?: string,
): Price | 'market' | undefined {
  const limit = words.only(
    'price',
    limits.map((text) => parseLimit(text, side) ?? 'bad'),
  );
  if (limit === undefined && isStop) return 'market';
  if (limit === undefined) words.ask('At what price? For a Market Order, write mkt.');
  else if (limit === 'bad') words.ask(`At what price? "${limits[0] ?? ''}" is not one.`);
  else if (paidFor && limit !== 'market' && limit < 0)
    words.ask(
      `${side === 'buy' ? `Buying this ${paidFor} is a debit` : `Selling this ${paidFor} is a credit`}, and the price says otherwise. Which is meant?`,
    );
  else return limit;
  return undefined;
}

/** Puts on the note what the request has no key for, so that nothing that was said is lost. */
function asTicket(terms: Terms, note: string | undefined): Pick<TicketEntry, 'request' | 'note'> {
  const { notHeld, legPrices, ...plain } = terms;
  const isFloor = terms.mechanism === 'floor';
  const kept = isFloor
    ? []
    : [notHeld && NOT_HELD_NOTE, Array.isArray(legPrices) && `Leg prices ${legPrices.join(' and ')}`];
  const request: TicketRequest = Object.fromEntries(
    Object.entries(isFloor ? terms : plain).filter(([, value]) => value !== undefined),
  );
  const whole = [...kept, note].filter(Boolean).join('. ');
  return whole ? { request, note: whole } : { request };
}

/** In a paste or a file, blank lines and those that begin with `#` are passed over. */
export const isOrderLine = (line: string): boolean => /^\s*[^\s#]/.test(line);

export function readOrderLine(text: string, listings: LineListings): LineReading {
  if (text.length > LONGEST_LINE)
    return { questions: [{ text: `A line may have at most ${LONGEST_LINE} characters.`, choices: [] }] };
  const words = new LineWords(tidied(text));
  const note = words
    .take(/ \/\/.*/g)[0]
    ?.text.slice(3)
    .trim();
  const valued = takeValuedTerms(words);
  const spelt = takeSpeltLegs(words, listings);
  const root = spelt ? undefined : takeRoot(words, listings);
  const customer = takeCustomer(words, valued.customer, listings);
  const hedge = takeHedge(words);
  const ratio = spelt ? undefined : takeRatio(words);
  const marked = takeMarked(words);
  const worded = takeWordedTerms(words, { ...valued, position: marked.position });
  const { side } = marked;
  if (!side)
    words.ask(
      'Buy or sell?',
      SIDES.map((each) => ({ label: each === 'buy' ? 'Buy' : 'Sell', line: `${each} ${words.line}` })),
    );

  const instrument = spelt === 'unclear' ? undefined : (spelt ?? takeNamedLegs(words, root, listings, ratio));
  if (instrument) requireListed(words, instrument.legs, listings);
  const series = root && listings.series?.(root.listed.symbol);
  takeBareNumbers(words, marked, (price) => series?.some(({ strike }) => strike === price) ?? false);
  const qty = settleSize(words, marked.sizes);
  const limit = settleLimit(words, marked, valued.stop !== undefined, side && instrument?.paidFor);
  words.take(phrase('THE|OF|PLS|PLEASE|STRIKE|[/,-]'));
  const unread = words.find(new RegExp(`[^ ${READ}]+`, 'g')).map((each) => `"${each.text}"`);
  if (unread.length > 0) words.ask(`What is meant by ${unread.slice(0, 5).join(', ')}?`);
  const hedged =
    hedge && instrument && limit !== undefined ? tied(words, instrument, hedge, limit, listings) : undefined;
  if (!side || !instrument || limit === undefined || words.questions.length > 0)
    return { questions: words.questions };

  const legs = hedged?.legs ?? instrument.legs;
  const isSeries = legs.length === 1 && instrument.paidFor !== undefined;
  const ticket = asTicket(
    {
      [side]: qty,
      ...(isSeries ? { series: legs[0]?.series } : { legs: legs.map(formatLeg) }),
      price: limit === 'market' ? undefined : formatPrice(hedged?.price ?? limit),
      ...valued,
      ...worded,
      customer,
      // Only the floor trades each leg at a price that the parties name.
      ...(hedged && {
        legPrices: hedged.legPrices,
        mechanism: listings.hasFloor ? 'floor' : worded.mechanism,
      }),
    },
    note,
  );
  if ((ticket.note?.length ?? 0) > LONGEST_NOTE)
    return { questions: [{ text: `A note may have at most ${LONGEST_NOTE} characters.`, choices: [] }] };
  const type = ticket.request.mechanism === undefined ? 'order' : 'cross';
  const { problem } = parseCommand({ type, id: 'LINE', by: 'ANY', ...ticket.request });
  return problem ? { questions: [{ text: problem.text, choices: [] }] } : ticket;
}
