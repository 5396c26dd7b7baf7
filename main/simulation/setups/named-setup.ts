import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { dateOf, isIsoDate, type Venue } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import { demoSetup } from './demo.ts';
import { datedSetup, practiceSetup } from './practice.ts';
import { readSetupFile } from './setup-file.ts';
import { builtInOn, type Setup } from './setup.ts';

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
