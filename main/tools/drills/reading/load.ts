/** Reads drills and finds every problem that can be found without running them. Throws `FileError`. */
import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { ensure, fields, instantOf, VENUES, type Venue } from '../../../../engine/index.ts';
import { FileError } from '../../../files/file-error.ts';
import { readTextFile, tidyText } from '../../../files/text-file.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import { parseYaml } from '../../../files/yaml.ts';
import { practiceSetup } from '../../../simulation/setups/practice.ts';
import { readSetupFile } from '../../../simulation/setups/setup-file.ts';
import { builtInOn, START_TIME, type Setup } from '../../../simulation/setups/setup.ts';
import type { Drill } from '../drill.ts';
import { Scope } from './scope.ts';
import { readSteps } from './steps.ts';

const DRILL_KEYS = [
  'title',
  'description',
  'venue',
  'setup',
  'start',
  'seed',
  'series',
  'protects',
  'steps',
] as const;
const PRE_OPEN_START = '09:25';

const oneLine = z.string().transform((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim());

type SetupReader = (node: YamlNode | undefined, venue: Venue | undefined) => Setup;

export interface LoadOptions {
  /** Overrides the venue that a drill or its set-up names. */
  readonly venue?: Venue;
  /** For a drill that names none. Default `phlx`. */
  readonly usualVenue?: Venue;
  /** Where set-up files are looked for. Default: beside the drill's file. */
  readonly folder?: string;
  /** Changes each drill's set-up before its steps are checked against it. */
  readonly adapt?: (setup: Setup) => Setup;
}

export function loadDrillFile(file: string, options: LoadOptions = {}): Drill[] {
  return drillsOf(readTextFile(file), file, options);
}

/** `file` names the text in messages. */
export function loadDrillText(text: string, file: string, options: LoadOptions = {}): Drill[] {
  return drillsOf(tidyText(text, file), file, options);
}

function drillsOf(text: string, file: string, options: LoadOptions): Drill[] {
  const setups = new Map<string, Setup>();
  const { folder = dirname(file), adapt = (setup: Setup): Setup => setup } = options;
  const setupOf: SetupReader = (node, written) =>
    adapt(
      readSetup(node, folder, { venue: options.venue ?? written, usualVenue: options.usualVenue }, setups),
    );
  const drills = parseYaml(text, file).map((root, index) => readDrill(root, index + 1, setupOf));
  if (drills.length === 0) throw new FileError({ file, line: 1 }, 'The file holds no drill.');
  return drills;
}

function readDrill(root: YamlNode, number: number, setupOf: SetupReader): Drill {
  const keys = root.keys(DRILL_KEYS);
  const setup = setupOf(keys.setup, keys.venue?.read(fields.oneOf(VENUES)));
  const preOpen = keys.start?.read(fields.oneOf(['open', 'pre-open'])) === 'pre-open';
  const start = instantOf(setup.date, preOpen ? PRE_OPEN_START : START_TIME);
  const scope = new Scope(setup, start, keys.series?.read(fields.series));
  return {
    file: root.file,
    line: root.line,
    title: keys.title?.read(oneLine) || `Drill ${number}`,
    description: keys.description?.read(z.string().trim()),
    setup,
    start,
    seed: keys.seed?.read(fields.wholeNumber),
    steps: readSteps(root.require('steps'), scope),
    // After the steps, one of which may admit it.
    protects: keys.protects && scope.member('user or firm', keys.protects),
  };
}

function readSetup(
  node: YamlNode | undefined,
  folder: string,
  { venue, usualVenue }: LoadOptions,
  setups: Map<string, Setup>,
): Setup {
  const name = node?.read(z.string().trim());
  if (!node || name === undefined || name.toLowerCase() === 'practice') {
    return ensure(setups, `${venue ?? ''} practice`, () => builtInOn(venue ?? usualVenue, practiceSetup()));
  }
  if (name === 'demo') node.fail('A drill needs a market that stands still: use practice or a set-up file.');
  // A drill written on Windows should run anywhere.
  const path = isAbsolute(name) ? name : join(folder, name.replaceAll('\\', '/'));
  try {
    return ensure(setups, `${venue ?? ''} ${name}`, () => readSetupFile(path, venue, usualVenue));
  } catch (error) {
    if (!(error instanceof FileError) || error.place.line !== undefined) throw error;
    return node.fail(`The set-up cannot be read. ${error.message}`);
  }
}
