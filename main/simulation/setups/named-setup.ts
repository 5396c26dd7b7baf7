import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  businessDayOnOrAfter,
  dateOf,
  isIsoDate,
  type CommandRequest,
  type IsoDate,
  type Venue,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import {
  DEMO_CLASSES,
  listingFor,
  SIMULATED_FIRMS,
  SIMULATED_LEAD,
  underlyingQuote,
} from '../market/demo-world.ts';
import { memberRequests } from '../market/members.ts';
import { datedSetup, PRACTICE_CLEARING, PRACTICE_FIRMS, practiceSetup } from './practice.ts';
import { readSetupFile } from './setup-file.ts';
import { builtInOn, commandOf, type Setup } from './setup.ts';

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

/** A built-in set-up, an empty exchange on a date, or the set-up file at a path from `folder`. */
export function setupNamed(name: string, folder: string, venue?: Venue): Setup {
  const found = findSetup(name, folder, venue);
  return typeof found === 'string' ? readSetupFile(found, venue) : found;
}

/** As `setupNamed`, but a set-up file is left unread, and its path is returned. */
export function findSetup(name: string, folder: string, venue?: Venue): Setup | string {
  const builtIn = builtInNamed(name);
  if (builtIn) return builtInOn(venue, builtIn);
  const path = resolve(folder, name);
  if (existsSync(path)) return path;
  throw new InputError(
    'no-such-setup',
    `A set-up is demo, practice or a set-up file, and there is no file ${path}.`,
  );
}

function builtInNamed(name: string): Setup | undefined {
  if (name === 'demo') return demoSetup(dateOf(Date.now()));
  const day = name.replace(/^demo-/, '');
  if (day !== name && isIsoDate(day)) return demoSetup(day);
  if (name === 'practice') return practiceSetup();
  return isIsoDate(name) ? datedSetup(name) : undefined;
}
