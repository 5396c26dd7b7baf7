/** The shipped rehearsals, and the files that the user has opened since the host started. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { DRILL_FILE_TOO_LARGE, MAX_DRILL_FILE_KB, type DrillSummary } from '../../../api/index.ts';
import { ensure, instantOf, type Venue } from '../../../engine/index.ts';
import { FileError } from '../../files/file-error.ts';
import { InputError } from '../../files/input-error.ts';
import { packageRoot } from '../../files/package-root.ts';
import { readTextFile, textOfBytes } from '../../files/text-file.ts';
import type { Workspace } from '../../host/workspace.ts';
import type { WorkspaceReader } from '../../journal/workspace-reader.ts';
import { START_TIME } from '../../simulation/setups/setup.ts';
import type { Drill } from '../drills/drill.ts';
import { loadDrillText, type LoadOptions } from '../drills/reading/load.ts';
import { runDrill } from '../drills/runner.ts';
import { lostConnectionOf } from './own-client.ts';
import type { Script } from './record.ts';
import { WorkspaceSettings } from './workspace-settings.ts';

const MAX_OPEN_FILES = 20;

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
}

/** Reads a user's file, and finds its problems. A worker does this, so the result is plain data. */
export function summariseDrills(
  workspace: WorkspaceReader,
  { name, bytes }: { name: string; bytes: Uint8Array },
): Entry[] {
  if (bytes.length > MAX_DRILL_FILE_KB * 1024) throw new FileError({ file: name }, DRILL_FILE_TOO_LARGE);
  const source = { name, text: textOfBytes(Buffer.from(bytes), name), folder: dirname(workspace.path) };
  const { drills, needsWorkspace } = loadEitherWay(source, workspace);
  return entriesOf(source, drills, { id: `file/${name}`, file: name, needsWorkspace });
}

export class DrillLibrary {
  private readonly shipped = new Map<Venue, Entry[]>();
  private readonly opened = new Map<string, Entry[]>();

  summaries(venue: Venue = 'phlx'): DrillSummary[] {
    return this.entries(venue).map(({ summary }) => summary);
  }

  /** A file of the same name is replaced, and the oldest makes room. */
  add(name: string, entries: Entry[]): DrillSummary[] {
    this.opened.delete(name);
    this.opened.set(name, entries);
    for (const old of [...this.opened.keys()].slice(0, -MAX_OPEN_FILES)) this.opened.delete(old);
    return entries.map(({ summary }) => summary);
  }

  script(id: string, workspace: Workspace, workspaceSettings: boolean): Script {
    const { venue } = workspace.exchange;
    const { source, index, summary } = this.entry(id, venue);
    if (!workspaceSettings && !summary.needsWorkspace) {
      return { summary, drill: drillAt(index, load(source, { usualVenue: venue })), skipped: new Set() };
    }
    const settings = new WorkspaceSettings(workspace, source.text);
    return { summary, ...settings.imposeOn(drillAt(index, load(source, { venue }, settings))) };
  }

  onEachVenue(id: string, workspace: Workspace): Record<Venue, Drill> {
    const { source, index, summary } = this.entry(id, workspace.exchange.venue);
    const on = (venue: Venue): Drill => {
      const settings = summary.needsWorkspace ? new WorkspaceSettings(workspace, source.text) : undefined;
      const loaded = drillAt(index, load(source, { venue }, settings));
      return settings?.imposeOn(loaded).drill ?? loaded;
    };
    return { phlx: on('phlx'), mrx: on('mrx') };
  }

  private entry(id: string, venue: Venue): Entry {
    const entry = this.entries(venue).find(({ summary }) => summary.id === id);
    if (entry) return entry;
    throw new InputError('no-such-drill', `There is no drill "${id}". Open its file again.`, 'drill');
  }

  private entries(venue: Venue): Entry[] {
    return [...ensure(this.shipped, venue, () => shippedEntries(venue)), ...[...this.opened.values()].flat()];
  }
}

function drillAt(index: number, drills: readonly Drill[]): Drill {
  const drill = drills[index];
  if (!drill) throw new Error(`the file no longer has a drill ${index + 1}`);
  return drill;
}

function load(
  { name, text, folder }: Source,
  options: LoadOptions = {},
  settings?: WorkspaceSettings,
): Drill[] {
  return loadDrillText(text, name, {
    ...options,
    folder,
    adapt: settings && ((setup) => settings.adapt(setup)),
  });
}

/** A firm's own drill may name users and series that only its workspace has. */
function loadEitherWay(
  source: Source,
  workspace: WorkspaceReader,
): { drills: Drill[]; needsWorkspace: boolean } {
  try {
    return { drills: load(source), needsWorkspace: false };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return {
      drills: load(
        source,
        { venue: workspace.exchange.venue },
        new WorkspaceSettings(workspace, source.text),
      ),
      needsWorkspace: true,
    };
  }
}

/**
 * In the order of their files' names, whose leading number is not part of the id. They are written for PHLX, so
 * another venue offers only those whose expectations hold there.
 */
function shippedEntries(venue: Venue): Entry[] {
  const folder = join(packageRoot(), 'examples', 'rehearsals');
  const names = readdirSync(folder).filter((name) => name.endsWith('.yaml'));
  return names.sort().flatMap((name) => {
    const source = { name, text: shippedText(folder, name, venue), folder };
    const holds = (drill: Drill): boolean => runDrill(drill).failures.length === 0;
    if (venue !== 'phlx' && !load(source, { venue }).every(holds)) return [];
    return entriesOf(source, load(source), {
      id: parse(name).name.replace(/^\d+-/, ''),
      needsWorkspace: false,
    });
  });
}

/** The venue's own version, from a folder named after it, or else the one that the venues share. */
function shippedText(folder: string, name: string, venue: Venue): string {
  const own = join(folder, venue, name);
  return readTextFile(existsSync(own) ? own : join(folder, name));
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
      venue: drill.setup.venue,
      steps: steps.length,
      turns: steps.flatMap(({ cue }) => (cue ? { role: cue.role, allowedMs: cue.allowedMs } : [])),
      watchOnly: whyWatchOnly(drill),
      losesPort: lostConnectionOf(drill)?.port,
    };
    return { source, index, summary };
  });
}

function whyWatchOnly({ steps, start, setup }: Drill): string | undefined {
  if (!steps.some(({ cue }) => cue)) return 'It marks no step for a trainee, so it can only be watched.';
  if (start !== instantOf(setup.date, START_TIME))
    return 'It starts before the open, so it can only be watched.';
  return undefined;
}
