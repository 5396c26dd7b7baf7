/** The calls and views of imports: files as they arrive in pieces, and what is done with them. */
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  IMPORT_KINDS,
  type ImportCalls,
  type ImportOptions,
  type ImportPreview,
  type ImportProgress,
  type ImportResult,
  type ImportViews,
} from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import { requireSmall } from '../../files/text-file.ts';
import type { Host } from '../../host/host.ts';
import { Job, type Json } from '../../host/job.ts';
import type { Workspace } from '../../host/workspace.ts';
import { MOST_SHOWN, stepsOf, type FileRequest } from '../../tools/imports/file-jobs.ts';
import { carryOut } from '../../tools/imports/plan.ts';
import { byLine } from '../../tools/imports/reading.ts';
import { MAX_IMPORT_BYTES } from '../../tools/imports/sheet.ts';
import { workers } from '../../tools/workers/pool.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { readParams } from '../protocol/params.ts';
import { view, type ViewsFor } from '../protocol/view.ts';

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

const importers = new WeakMap<Host, Importer>();

function importerOf(host: Host): Importer {
  const importer = importers.get(host) ?? new Importer();
  importers.set(host, importer);
  return importer;
}

const text = z.string().max(255, 'may be at most 255 characters');
const piece = z.strictObject({ upload: text.optional(), name: text, base64: z.base64('must be base64') });
const request = z.strictObject({
  upload: text,
  kind: f.oneOf(IMPORT_KINDS).optional(),
  decimal: f.oneOf(DECIMAL_MARKS).optional(),
  dates: f.oneOf(DATE_ORDERS).optional(),
  columns: z.record(text, text).optional(),
  sheet: text.optional(),
  by: f.memberId.optional(),
  basket: f.displayName.optional(),
});

export const IMPORT_VIEWS: ViewsFor<ImportViews> = {
  importProgress: view({}, 'any commit', (host) => importerOf(host).progress),
};

export const IMPORT_CALLS: HandlersFor<ImportCalls> = {
  uploadImport({ host, params }) {
    const { upload, name, base64 } = readParams(piece, params);
    return { upload: importerOf(host).receive(upload, name, Buffer.from(base64, 'base64')) };
  },
  previewImport({ host, params, asJob }) {
    const { upload, ...options } = readParams(request, params);
    return importerOf(host).preview(upload, options, host.workspace, asJob());
  },
  runImport({ host, params, asJob }) {
    const { upload, ...options } = readParams(request, params);
    return importerOf(host)
      .run(upload, options, host.workspace, asJob())
      .finally(() => host.announce('status'));
  },
  exportBasket({ host, params, asJob }) {
    const { by, basket } = readParams(z.strictObject({ by: f.memberId, basket: f.displayName }), params);
    return workers.run('exportBasket', { by, basket }, { path: host.workspace.path, job: asJob() });
  },
};
