/** Turns a chain into Market Operations' commands, each small enough to hold nothing else up. */
import {
  addDays,
  DEFAULT_AWAY_MARKET,
  formatCount,
  formatPrice,
  INCREMENT_SCHEMES,
  INCREMENTS,
  isBusinessDay,
  isOnIncrement,
  MAX_QUOTES_PER_BLOCK,
  roundPassive,
  type ClassSummary,
  type Command,
  type IncrementScheme,
  type Inspector,
  type IsoDate,
  type SeriesQuote,
  type Side,
  type SizedPrice,
} from '../../../engine/index.ts';
import { SIMULATED_FIRMS } from '../../simulation/market/demo-world.ts';
import { SEED_MARKET } from '../../simulation/market/seeded-market.ts';
import { commandOf } from '../../simulation/setups/setup.ts';
import type { Chain, ChainSeries } from './chain.ts';
import type { Plan, Step } from './plan.ts';

const isSimulated = (firm: string): boolean => SIMULATED_FIRMS.some(({ id }) => id === firm);

function fits(scheme: IncrementScheme, { bid, ask }: ChainSeries): boolean {
  return [bid, ask].every((side) => !side || isOnIncrement(INCREMENTS[scheme], side.price));
}

/** A price between increments moves away from the other side. */
function quoteOn(scheme: IncrementScheme, { name, bid, ask }: ChainSeries): SeriesQuote {
  const rounded = (side: Side, quoted: SizedPrice | undefined): SizedPrice | undefined => {
    const price = quoted ? roundPassive(INCREMENTS[scheme], side, quoted.price) : 0;
    return quoted && price > 0 ? { size: quoted.size, price } : undefined;
  };
  return { series: name, bid: rounded('buy', bid), ask: rounded('sell', ask) };
}

/** The user's own Market Makers are appointed in a new class, so that they can quote it. */
function newClass(
  symbol: string,
  increments: IncrementScheme,
  { title }: Chain,
  inspect: Inspector,
): Command[] {
  const own = title.symbol === symbol ? title : undefined;
  const makers = new Set(
    inspect.users().flatMap(({ role, firm }) => (role === 'market-maker' && !isSimulated(firm) ? firm : [])),
  );
  const lead = inspect.classes().find((each) => makers.has(each.lead ?? ''))?.lead ?? [...makers][0];
  return [
    commandOf({
      type: 'listClass',
      symbol,
      name: own?.name,
      kind: own?.isIndex ? 'index' : 'equity',
      increments,
    }),
    ...[...makers].map((firm) =>
      commandOf({ type: 'appoint', firm, class: symbol, as: firm === lead ? 'lead' : 'market-maker' }),
    ),
  ];
}

/** None outside a demo workspace. */
function simulatedMakers(inspect: Inspector): string[] {
  const makers = inspect.users().filter(({ role, firm }) => role === 'market-maker' && isSimulated(firm));
  return [...new Set(makers.map(({ firm }) => firm))];
}

function classPlan(
  symbol: string,
  series: readonly ChainSeries[],
  chain: Chain,
  inspect: Inspector,
): Pick<Plan, 'steps' | 'notes'> {
  const listed: ClassSummary | undefined = inspect.classes().find((each) => each.symbol === symbol);
  const scheme =
    listed?.increments ??
    INCREMENT_SCHEMES.find((each) => series.every((one) => fits(each, one))) ??
    'all-penny';
  const underlying = chain.underlyings.get(symbol);
  const line = series[0]?.line ?? 1;
  const commands = listed ? [] : newClass(symbol, scheme, chain, inspect);
  const simulated = simulatedMakers(inspect);
  for (const firm of simulated.filter((each) => !listed?.marketMakers.includes(each)))
    commands.push(commandOf({ type: 'appoint', firm, class: symbol, as: 'market-maker' }));
  if (underlying) commands.push({ type: 'underlying', class: symbol, ...underlying });
  const steps: Step[] = [{ line, count: 0, commands }];
  for (let at = 0; at < series.length; at += MAX_QUOTES_PER_BLOCK) {
    const block = series.slice(at, at + MAX_QUOTES_PER_BLOCK);
    steps.push({
      line: block[0]?.line ?? line,
      count: block.length,
      commands: [
        { type: 'listSeries', class: symbol, series: block.map(({ name }) => name) },
        {
          type: 'awayQuotes',
          market: simulated.length > 0 ? SEED_MARKET : DEFAULT_AWAY_MARKET,
          quotes: block.map((each) => quoteOn(scheme, each)),
        },
      ],
    });
  }
  const stock = underlying
    ? `underlying ${formatPrice(underlying.bid)} × ${formatPrice(underlying.ask)}`
    : `the file gives no underlying price${listed?.underlying ? '' : ', so set one in Operations'}`;
  const notes = [
    `${symbol}${listed ? '' : ' (a new class)'}: ${formatCount(series.length)} series; ${stock}.`,
  ];
  const rounded = series.filter((each) => !fits(scheme, each)).length;
  if (rounded > 0)
    notes.push(`${symbol}: ${formatCount(rounded)} of the quotes are widened to the class's increments.`);
  notes.push(
    simulated.length > 0
      ? `${symbol}: simulated Market Makers quote at the file's prices while the market runs.`
      : `${symbol}: the file's prices are an away market's until the close. A demo workspace has Market Makers to quote them.`,
  );
  return { steps, notes };
}

/** The file's own day, or else the last on which all of it traded. */
function dayOf({ title, series }: Chain): IsoDate {
  const [first = ''] = series.map(({ expiration }) => expiration).sort();
  let day = title.date !== undefined && title.date < first ? title.date : first;
  while (!isBusinessDay(day)) day = addDays(day, -1);
  return day;
}

export function planChain(chain: Chain, inspect: Inspector): Plan {
  const today = inspect.day().date;
  const expired = chain.series.filter(({ expiration }) => expiration < today);
  const live = chain.series.filter(({ expiration }) => expiration >= today);
  const listed = new Set(inspect.classes().map(({ symbol }) => symbol));
  const byClass = Map.groupBy(live, (each) => (listed.has(each.root) ? each.root : each.class));
  const classes = [...byClass].map(([symbol, series]) => classPlan(symbol, series, chain, inspect));
  const offeredDate = expired.length > 0 ? dayOf(chain) : undefined;
  return {
    steps: classes.flatMap(({ steps }) => steps),
    notes: classes.flatMap(({ notes }) => notes),
    problems: expired.map(({ line, name }) => ({
      line,
      text: `${name} has expired: it is ${today} in this workspace.`,
    })),
    offeredDate,
    offeredSetup: offeredDate && (simulatedMakers(inspect).length > 0 ? `demo-${offeredDate}` : offeredDate),
  };
}
