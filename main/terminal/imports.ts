import { z } from 'zod';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  IMPORT_KINDS,
  type ImportCalls,
  type ImportViews,
} from '../../api/index.ts';
import { fields as f } from '../../engine/index.ts';
import type { Host } from '../host/host.ts';
import { workers } from '../tools/workers/pool.ts';
import type { HandlersFor } from './call.ts';
import { Importer } from './importer.ts';
import { readParams } from './params.ts';
import { view, type ViewsFor } from './view.ts';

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
