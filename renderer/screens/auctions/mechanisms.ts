/** What the ticket offers for each mechanism. The host decides whether an order is allowed. */
import { VENUE_PROFILES, type Mechanism } from '../../../engine/index.ts';
import { exchange } from '../../state/exchange.svelte.ts';

export type Electronic = Exclude<Mechanism, 'floor'>;
export type Flag = 'surrender' | 'iso' | 'stopped' | 'attributable' | 'dntt';
export type Offer = Flag | 'autoMatch' | 'guarantee' | 'legPrices' | 'hide' | 'contras';

interface Offers {
  readonly about: string;
  readonly single: readonly Offer[];
  /** Left out if the mechanism takes no Complex Orders. */
  readonly complex?: readonly Offer[];
}

export const OFFERS: Readonly<Record<Electronic, Offers>> = {
  pixl: {
    about: 'You guarantee a price, and others may better it.',
    single: ['autoMatch', 'surrender', 'iso', 'attributable'],
    complex: ['autoMatch', 'surrender', 'dntt', 'attributable'],
  },
  pim: {
    about: 'You guarantee a price, and others may better it.',
    single: ['autoMatch', 'iso', 'attributable'],
    complex: ['autoMatch', 'guarantee', 'dntt', 'attributable'],
  },
  facilitation: {
    about: 'You take the other side of a block, and others may join in.',
    single: ['autoMatch', 'iso', 'stopped', 'attributable'],
    complex: ['autoMatch', 'guarantee', 'dntt', 'attributable'],
  },
  solicitation: {
    about: 'All or none, against a party that you found.',
    single: ['iso', 'stopped', 'attributable'],
    complex: ['dntt', 'attributable'],
  },
  block: { about: 'Asks for liquidity, and trades at one price.', single: ['hide', 'attributable'] },
  customer: { about: 'Two customers trade at once, with no auction.', single: [], complex: ['dntt'] },
  qcc: {
    about: 'Part of a contingent trade. It crosses at once.',
    single: ['contras'],
    complex: ['legPrices', 'contras'],
  },
};

export const FLAGS: readonly (readonly [flag: Flag, label: string, title: string])[] = [
  ['surrender', 'Surrender', 'The contra side gives up its guarantee, and takes only what is left'],
  ['iso', 'ISO', 'You have swept the better away markets yourself'],
  ['stopped', 'Stopped', 'A Stopped Order, which may trade through away markets'],
  ['dntt', 'Do-Not-Trade-Through', 'No leg trades outside its national best bid and offer'],
  ['attributable', 'Attributable', "The auction's notice names your firm"],
];

export function venueMechanisms(): Electronic[] {
  return VENUE_PROFILES[exchange.status.venue].mechanisms.filter((mechanism) => mechanism !== 'floor');
}
