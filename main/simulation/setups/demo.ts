import { businessDayOnOrAfter, type CommandRequest, type IsoDate } from '../../../engine/index.ts';
import {
  DEMO_CLASSES,
  listingFor,
  SIMULATED_FIRMS,
  SIMULATED_LEAD,
  underlyingQuote,
} from '../market/demo-world.ts';
import { memberRequests } from '../market/members.ts';
import { PRACTICE_CLEARING, PRACTICE_FIRMS } from './practice.ts';
import { commandOf, type Setup } from './setup.ts';

/** The one class that the simulated lead leaves to the users, so that they can earn its entitlements. */
const USERS_LEAD = { firm: 'LMM', class: 'XYZ' };

/** The practice members among simulated ones, on the first business day from `today`. */
export function demoSetup(today: IsoDate): Setup {
  const date = businessDayOnOrAfter(today);
  const symbols = DEMO_CLASSES.map(({ symbol }) => symbol);
  const firms = [...PRACTICE_FIRMS, ...SIMULATED_FIRMS].map((firm) => ({ ...firm, lead: false }));
  const leads = symbols.map((symbol): CommandRequest => {
    const firm = symbol === USERS_LEAD.class ? USERS_LEAD.firm : SIMULATED_LEAD;
    return { type: 'appoint', firm, class: symbol, as: 'lead' };
  });
  const listings = DEMO_CLASSES.flatMap((demo) => {
    const { symbol, name, kind, increments, spot } = demo;
    const listClass = commandOf({ type: 'listClass', symbol, name, kind, increments });
    return [listClass, listingFor(demo, date, spot), underlyingQuote(demo, spot)];
  });
  const members = [...memberRequests(firms, symbols), ...leads, ...PRACTICE_CLEARING].map(commandOf);
  return { date, commands: [...listings, ...members], simulated: true };
}
