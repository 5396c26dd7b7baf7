/** The terminal's imports: files as they arrive in pieces, their previews, and the one import under way. */
import { randomUUID } from 'node:crypto';
import type {
  ImportOptions,
  ImportPreview,
  ImportProgress,
  ImportResult,
  ImportSummary,
  LineProblem,
} from '../../api/index.ts';
import { parseSeries, seriesName } from '../../engine/index.ts';
import { FileError } from '../files/file-error.ts';
import { requireSmall } from '../files/text-file.ts';
import type { Workspace } from '../host/workspace.ts';
import { InputError } from '../input-error.ts';
import { carryOut, countOf } from './plan.ts';
import { byLine, readImport, type FileReading } from './reading.ts';
import { MAX_IMPORT_BYTES, readSheet, type Sheet } from './sheet.ts';

const UPLOADS_KEPT = 3;
const MOST_SHOWN = 1000;

interface Upload {
  readonly name: string;
  bytes: Buffer;
  /** Kept, so that correcting a column does not parse the file again. */
  parsed?: { readonly worksheet: string | undefined; readonly sheet: Promise<Sheet> };
}

function summary(count: number, notes: readonly string[], problems: readonly LineProblem[]): ImportSummary {
  return {
    count,
    notes: notes.slice(0, MOST_SHOWN),
    problems: problems.slice(0, MOST_SHOWN),
    problemCount: problems.length,
  };
}

function inWords(symbol: string): string {
  const series = parseSeries(symbol);
  return series ? seriesName(series) : symbol;
}

export class Importer {
  progress: ImportProgress | null = null;
  private readonly uploads = new Map<string, Upload>();

  receive(id: string | undefined, name: string, piece: Buffer): string {
    if (id !== undefined) {
      const upload = this.upload(id);
      requireSmall(upload.bytes.length + piece.length, upload.name, MAX_IMPORT_BYTES);
      Object.assign(upload, { bytes: Buffer.concat([upload.bytes, piece]), parsed: undefined });
      return id;
    }
    const fresh = randomUUID();
    this.uploads.set(fresh, { name, bytes: piece });
    for (const old of [...this.uploads.keys()].slice(0, -UPLOADS_KEPT)) this.uploads.delete(old);
    return fresh;
  }

  async preview(id: string, options: ImportOptions, workspace: Workspace): Promise<ImportPreview> {
    const { sheet, reading } = await this.read(id, options);
    const plan = reading.plan(workspace.exchange.inspect, options.by);
    const [headings = [], ...rows] = reading.rows(plan, MOST_SHOWN);
    return {
      ...summary(countOf(plan), plan.notes, plan.problems),
      kind: reading.table.kind,
      columns: reading.table.columns,
      worksheets: sheet.worksheets,
      mappingFault: reading.mappingFault,
      offeredDate: plan.offeredDate,
      offeredSetup: plan.offeredSetup,
      headings,
      rows: rows.map((cells) => cells.map((cell, at) => (headings[at] === 'Option' ? inWords(cell) : cell))),
    };
  }

  async run(id: string, options: ImportOptions, workspace: Workspace): Promise<ImportResult> {
    if (this.progress) throw new InputError('busy', 'Another import is under way. Wait for it to end.');
    this.progress = { done: 0, total: 0 };
    try {
      const { sheet, reading } = await this.read(id, options);
      if (reading.mappingFault) throw new FileError({ file: sheet.file }, reading.mappingFault);
      const plan = reading.plan(workspace.exchange.inspect, options.by);
      this.uploads.delete(id);
      const { imported, refusals, baskets } = await carryOut(
        plan,
        workspace,
        (progress) => (this.progress = progress),
      );
      const notes = refusals.length > 0 ? [] : plan.notes;
      return { ...summary(imported, notes, byLine(plan.problems, refusals)), baskets };
    } finally {
      this.progress = null;
    }
  }

  private async read(id: string, options: ImportOptions): Promise<{ sheet: Sheet; reading: FileReading }> {
    const upload = this.upload(id);
    if (!upload.parsed || upload.parsed.worksheet !== options.sheet)
      upload.parsed = {
        worksheet: options.sheet,
        sheet: readSheet(upload.bytes, upload.name, options.sheet),
      };
    const sheet = await upload.parsed.sheet;
    return { sheet, reading: await readImport(sheet, options) };
  }

  private upload(id: string): Upload {
    const upload = this.uploads.get(id);
    if (upload) return upload;
    throw new InputError('no-upload', 'That file has been imported, or is no longer held. Choose it again.');
  }
}
