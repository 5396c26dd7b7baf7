/** Exports a firm from a workspace, and imports one into it. */
import { createHash } from 'node:crypto';
import { FIRM_FILE_TOO_LARGE, MAX_FIRM_FILE_KB, type FirmPreview } from '../../../api/index.ts';
import { Exchange, formatCount, type Command, type Instant } from '../../../engine/index.ts';
import { FileError } from '../../files/file-error.ts';
import { InputError } from '../../files/input-error.ts';
import { textOfBytes } from '../../files/text-file.ts';
import type { Workspace } from '../../host/workspace.ts';
import type { WorkspaceReader } from '../../journal/workspace-reader.ts';
import { MAX_BATCH } from '../../sequencer/sequencer.ts';
import { readFirmFile, writeFirmFile, type FirmFile } from './firm-file.ts';
import { firmSettings } from './firm-settings.ts';
import { planImport } from './plan.ts';

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

type Stored = Pick<WorkspaceReader, 'journal' | 'path'>;

export function exportFirm(
  { exchange }: Pick<WorkspaceReader, 'exchange'>,
  firm: string,
): { name: string; text: string } {
  const settings = firmSettings(exchange.inspect, firm);
  if (settings.length === 0) throw new InputError('unknown-firm', `There is no firm ${firm}.`, 'firm');
  return { name: `${firm}-set-up.yaml`, text: writeFirmFile(settings) };
}

export function readFirmUpload({ name, bytes }: Upload): FirmFile {
  if (bytes.length > MAX_FIRM_FILE_KB * 1024) throw new FileError({ file: name }, FIRM_FILE_TOO_LARGE);
  return readFirmFile(textOfBytes(Buffer.from(bytes), name), name);
}

export function previewImport(stored: Stored, file: FirmFile, now: Instant): FirmPreview {
  return tryImport(stored, file, now).preview;
}

/**
 * From the trial to the commit nothing else runs and the clock stands, so commands that passed the trial cannot
 * fail in the commit.
 */
export async function importFirm(workspace: Workspace, file: FirmFile, digest: string): Promise<FirmPreview> {
  const { sequencer } = workspace;
  const { paused } = sequencer.clock.status();
  let committed: Promise<FirmPreview>;
  sequencer.clock.set({ paused: true });
  try {
    sequencer.post({ type: 'advance' }, 'host');
    sequencer.flush();
    const { preview, commands } = tryImport(workspace, file, sequencer.clock.now());
    if (preview.digest !== digest) {
      const text =
        'The exchange has changed since the preview, so nothing was applied. Check the changes again.';
      throw new InputError('stale-preview', text);
    }
    committed = Promise.all(commands.map((command) => sequencer.submit(command, 'terminal'))).then(
      () => preview,
    );
    sequencer.flush();
  } finally {
    if (sequencer.failure === undefined) sequencer.clock.set({ paused });
    // Sets the sequencer's alarm again.
    sequencer.post({ type: 'advance' }, 'host');
  }
  return committed;
}

function tryImport(
  { journal, path }: Stored,
  file: FirmFile,
  now: Instant,
): { preview: FirmPreview; commands: readonly Command[] } {
  const scratch = Exchange.restore(journal.facts.all());
  scratch.apply({ type: 'advance' }, now);
  const { commands, changes, warnings } = planImport(file, scratch);
  // One batch is one transaction.
  if (commands.length > MAX_BATCH) {
    const text = `One import makes at most ${formatCount(MAX_BATCH)} changes, and this needs ${formatCount(commands.length)}. Import it in stages.`;
    throw new FileError({ file: file.root.file }, text);
  }
  const digest = createHash('sha256')
    .update(JSON.stringify([path, commands, changes, warnings]))
    .digest('hex');
  return { preview: { firm: file.firm, changes, warnings, digest }, commands };
}
