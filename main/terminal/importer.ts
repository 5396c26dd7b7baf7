/** The terminal's imports: files as they arrive in pieces, their previews, and the one import under way. */
import { randomUUID } from 'node:crypto';
import type { ImportOptions, ImportPreview, ImportProgress, ImportResult } from '../../api/index.ts';
import { InputError } from '../files/input-error.ts';
import { requireSmall } from '../files/text-file.ts';
import { Job, type Json } from '../host/job.ts';
import type { Workspace } from '../host/workspace.ts';
import { MOST_SHOWN, stepsOf, type FileRequest } from '../tools/imports/file-jobs.ts';
import { carryOut } from '../tools/imports/plan.ts';
import { byLine } from '../tools/imports/reading.ts';
import { MAX_IMPORT_BYTES } from '../tools/imports/sheet.ts';
import { workers } from '../tools/workers/pool.ts';

const UPLOADS_KEPT = 3;

interface Upload {
  readonly name: string;
  readonly pieces: Uint8Array[];
  size: number;
}

export class Importer {
  progress: ImportProgress | null = null;
  private readonly uploads = new Map<string, Upload>();

  receive(id: string | undefined, name: string, piece: Buffer): string {
    if (id !== undefined) {
      const upload = this.upload(id);
      requireSmall(upload.size + piece.length, upload.name, MAX_IMPORT_BYTES);
      if (piece.length > 0) upload.pieces.push(piece);
      upload.size += piece.length;
      return id;
    }
    const fresh = randomUUID();
    this.uploads.set(fresh, { name, pieces: [piece], size: piece.length });
    for (const old of [...this.uploads.keys()].slice(0, -UPLOADS_KEPT)) this.uploads.delete(old);
    return fresh;
  }

  async preview(
    id: string,
    options: ImportOptions,
    { path }: Workspace,
    job?: Job,
  ): Promise<Json<ImportPreview>> {
    return workers.run('previewImport', this.request(id, options), { path, job });
  }

  /** It can be cancelled while the file is read. Once it has begun to commit it goes on, so none is left half in. */
  async run(
    id: string,
    options: ImportOptions,
    workspace: Workspace,
    job = new Job(),
  ): Promise<ImportResult> {
    if (this.progress) throw new InputError('busy', 'Another import is under way. Wait for it to end.');
    this.progress = { done: 0, total: 0 };
    try {
      const plan = await workers.run('planImport', this.request(id, options), { path: workspace.path, job });
      this.uploads.delete(id);
      const { imported, refusals, baskets } = await carryOut(stepsOf(plan), workspace, (done) => {
        this.progress = { done, total: plan.count };
        job.source = { progress: this.progress };
      });
      return {
        count: imported,
        notes: refusals.length > 0 ? [] : plan.notes,
        problems: byLine(plan.problems, refusals).slice(0, MOST_SHOWN),
        problemCount: plan.problemCount + refusals.length,
        baskets,
      };
    } finally {
      this.progress = null;
    }
  }

  private request(id: string, options: ImportOptions): FileRequest {
    const { name, pieces } = this.upload(id);
    return { name, pieces: [...pieces], options };
  }

  private upload(id: string): Upload {
    const upload = this.uploads.get(id);
    if (upload) return upload;
    throw new InputError('no-upload', 'That file has been imported, or is no longer held. Choose it again.');
  }
}
