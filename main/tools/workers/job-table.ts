/**
 * Every job that a worker can do. To add one, add its function here and call `workers.run` with its name.
 * Parameters and results are copied between threads, so they are plain data. A large result is a `Json`.
 */
import type { AuditFilter } from '../../../api/index.ts';
import type { Venue } from '../../../engine/index.ts';
import { Json } from '../../host/job.ts';
import { csvFile } from '../../journal/csv-file.ts';
import { searchOrders, searchTrades, type RecordSearch } from '../../journal/searches.ts';
import type { WorkerContext, WorkspaceReader } from '../../journal/workspace-reader.ts';
import { readSetupFile } from '../../simulation/setups/setup-file.ts';
import { exportFirm, previewImport, readFirmUpload, type Upload } from '../firms/transfer.ts';
import { exportBasket, planFile, previewFile } from '../imports/file-jobs.ts';
import { summariseDrills } from '../rehearsals/library.ts';

/** A job that answers one question from one consistent reading of the workspace. */
function answering<Params, Result>(answer: (reader: WorkspaceReader, params: Params) => Result) {
  return (params: Params, context: WorkerContext): Json<Result> =>
    Json.of(context.read((reader) => answer(reader, params)));
}

export const JOBS = {
  csv: answering(csvFile),
  exportBasket: answering(({ exchange }, { by, basket }: { by: string; basket: string }) =>
    exportBasket(exchange.inspect, by, basket),
  ),
  exportFirm: answering(exportFirm),
  searchAudit: answering(({ journal }, filter: AuditFilter & { limit: number }) =>
    journal.audit.search(filter, filter.limit),
  ),
  searchOrders: answering(({ journal, report }, search: RecordSearch) =>
    searchOrders(journal, search, report),
  ),
  searchTrades: answering(({ journal, report }, search: RecordSearch) =>
    searchTrades(journal, search, report),
  ),
  previewImport: previewFile,
  planImport: planFile,
  previewFirmFile: answering((reader, { now, ...upload }: Upload & { now: number }) =>
    previewImport(reader, readFirmUpload(upload), now),
  ),
  readFirmFile: readFirmUpload,
  readDrillFile: (file: Upload, context: WorkerContext) =>
    context.read((reader) => summariseDrills(reader, file)),
  readSetupFile: ({ path, venue }: { path: string; venue?: Venue }) => readSetupFile(path, venue),
} satisfies Record<string, (params: never, context: WorkerContext) => unknown>;

export type JobName = keyof typeof JOBS;
export type JobParams<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
