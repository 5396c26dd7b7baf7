/** A workspace as it stood at one moment, read through a connection of its own while a host trades in it. */
import { Exchange } from '../../engine/index.ts';
import { codeOf } from '../files/input-error.ts';
import { Journal } from './journal.ts';
import { explainFileError, openForReading } from './workspace-file.ts';

/** Says how far the work has come. It throws if the work has been cancelled. */
export type ReportProgress = (done: number, total: number) => void;

export interface WorkspaceReader {
  readonly path: string;
  readonly journal: Journal;
  /** Restored from the stored facts when first asked for. It has no quotes. */
  readonly exchange: Exchange;
  readonly report: ReportProgress;
}

/** What a job has on its worker. */
export interface WorkerContext {
  readonly report: ReportProgress;
  /** The file is open only until `use` returns. */
  read<Result>(use: (reader: WorkspaceReader) => Result): Result;
}

export function readWorkspace<Result>(
  path: string,
  report: ReportProgress,
  use: (reader: WorkspaceReader) => Result,
): Result {
  const db = openForReading(path);
  try {
    // Every query of one transaction sees the same state of the file.
    db.exec('BEGIN');
    const journal = new Journal(db);
    let exchange: Exchange | undefined;
    return use({
      path,
      journal,
      report,
      get exchange() {
        return (exchange ??= Exchange.restore(journal.facts.all()));
      },
    });
  } catch (error) {
    throw codeOf(error)?.startsWith('SQLITE') ? explainFileError(path, error) : error;
  } finally {
    db.close();
  }
}
