/** An exchange in memory, with one class and three members, that shares nothing with the live one. */
import { Exchange, settingsCommand, type Command, type Role } from '../../../engine/index.ts';
import type { Market } from './scenario.ts';

export const BADGE = 'BADGE';
export const COMPETITOR = 'COMPETITOR';
export const BROKER = 'BROKER';

const firmOf = (user: string): string => `${user}-FIRM`;

const member = (id: string, role: Role): Command[] => [
  { type: 'firm', id: firmOf(id), name: id },
  { type: 'user', id, firm: firmOf(id), role },
];

export function scratchExchange({ venue, start, listed, series, settings, lead }: Market): Exchange {
  const exchange = Exchange.create({ start, venue });
  const { symbol } = listed;
  const maker = (id: string, leads: boolean): Command[] => [
    ...member(id, 'market-maker'),
    { type: 'appoint', firm: firmOf(id), class: symbol, as: leads ? 'lead' : 'market-maker' },
  ];
  const commands: Command[] = [
    settingsCommand(venue, settings),
    { type: 'listClass', ...listed },
    { type: 'listSeries', class: symbol, series: series.map(({ name }) => name) },
    ...maker(BADGE, lead === 'badge'),
    ...maker(COMPETITOR, lead === 'competitor'),
    ...member(BROKER, 'order-entry'),
  ];
  const refused = commands.flatMap((command) => exchange.apply(command)).find((e) => e.type === 'refused');
  if (refused) throw new Error(`The scratch exchange could not be built. ${refused.problem.text}`);
  return exchange;
}
