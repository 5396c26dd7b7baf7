/** The shipped rehearsals, and the files that the user has opened since the host started. */
import { readdirSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import {
  DRILL_FILE_TOO_LARGE,
  MAX_DRILL_FILE_KB,
  type DrillSummary,
  type SettingsUsed,
} from '../../api/index.ts';
import { instantOf } from '../../engine/index.ts';
import type { Drill, Step } from '../drills/drill.ts';
import { loadDrillText } from '../drills/load.ts';
import { FileError } from '../files/file-error.ts';
import { readTextFile, textOfBytes } from '../files/text-file.ts';
import type { Workspace } from '../host/workspace.ts';
import { InputError } from '../input-error.ts';
import { packageRoot } from '../package-root.ts';
import { START_TIME } from '../setups/setup.ts';
import { WorkspaceSettings } from './workspace-settings.ts';

const MAX_OPEN_FILES = 20;

/** A drill that is ready to run. */
export interface Script {
  readonly summary: DrillSummary;
  readonly drill: Drill;
  readonly settings?: SettingsUsed;
  /** Steps that give way to the workspace's settings. */
  readonly skipped: ReadonlySet<Step>;
}

interface Source {
  readonly name: string;
  readonly text: string;
  /** Where its set-up files are. */
  readonly folder: string;
}

interface Entry {
  readonly source: Source;
  readonly index: number;
  readonly summary: DrillSummary;
  readonly drill: Drill;
}

export class DrillLibrary {
  private readonly shipped = shippedEntries();
  private readonly opened = new Map<string, Entry[]>();

  summaries(): DrillSummary[] {
    return this.entries().map(({ summary }) => summary);
  }

  /** A file of the same name is replaced, and the oldest makes room. */
  open(name: string, bytes: Buffer, workspace: Workspace): DrillSummary[] {
    if (bytes.length > MAX_DRILL_FILE_KB * 1024) throw new FileError({ file: name }, DRILL_FILE_TOO_LARGE);
    const source = { name, text: textOfBytes(bytes, name), folder: dirname(workspace.path) };
    const { drills, needsWorkspace } = loadEitherWay(source, workspace);
    const entries = entriesOf(source, drills, { id: `file/${name}`, file: name, needsWorkspace });
    this.opened.delete(name);
    this.opened.set(name, entries);
    for (const old of [...this.opened.keys()].slice(0, -MAX_OPEN_FILES)) this.opened.delete(old);
    return entries.map(({ summary }) => summary);
  }

  script(id: string, workspace: Workspace, workspaceSettings: boolean): Script {
    const entry = this.entries().find(({ summary }) => summary.id === id);
    if (!entry)
      throw new InputError('no-such-drill', `There is no drill "${id}". Open its file again.`, 'drill');
    const { source, index, summary, drill } = entry;
    if (!workspaceSettings && !summary.needsWorkspace) return { summary, drill, skipped: new Set() };
    const settings = new WorkspaceSettings(workspace, source.text);
    return { summary, ...settings.imposeOn(load(source, settings)[index] ?? drill) };
  }

  private entries(): Entry[] {
    return [...this.shipped, ...[...this.opened.values()].flat()];
  }
}

function load({ name, text, folder }: Source, settings?: WorkspaceSettings): Drill[] {
  return loadDrillText(text, name, { folder, adapt: settings && ((setup) => settings.adapt(setup)) });
}

/** A firm's own drill may name users and series that only its workspace has. */
function loadEitherWay(source: Source, workspace: Workspace): { drills: Drill[]; needsWorkspace: boolean } {
  try {
    return { drills: load(source), needsWorkspace: false };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { drills: load(source, new WorkspaceSettings(workspace, source.text)), needsWorkspace: true };
  }
}

/** In the order of their files' names, whose leading number is not part of the id. */
function shippedEntries(): Entry[] {
  const folder = join(packageRoot(), 'examples', 'rehearsals');
  const names = readdirSync(folder).filter((name) => name.endsWith('.yaml'));
  return names.sort().flatMap((name) => {
    const source = { name, text: readTextFile(join(folder, name)), folder };
    return entriesOf(source, load(source), {
      id: parse(name).name.replace(/^\d+-/, ''),
      needsWorkspace: false,
    });
  });
}

function entriesOf(
  source: Source,
  drills: readonly Drill[],
  origin: Pick<DrillSummary, 'id' | 'file' | 'needsWorkspace'>,
): Entry[] {
  return drills.map((drill, index) => {
    const { title, description, steps } = drill;
    const summary = {
      ...origin,
      id: index === 0 ? origin.id : `${origin.id}/${index + 1}`,
      title,
      description,
      steps: steps.length,
      turns: steps.flatMap(({ turn }) => (turn ? { role: turn.role, allowedMs: turn.allowedMs } : [])),
      watchOnly: whyWatchOnly(drill),
    };
    return { source, index, summary, drill };
  });
}

function whyWatchOnly({ steps, start, setup }: Drill): string | undefined {
  if (!steps.some(({ turn }) => turn)) return 'It marks no step for a trainee, so it can only be watched.';
  if (start !== instantOf(setup.date, START_TIME))
    return 'It starts before the open, so it can only be watched.';
  return undefined;
}
