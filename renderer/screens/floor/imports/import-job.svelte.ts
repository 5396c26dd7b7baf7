/** The file being imported. It outlives the tab, so that the user can trade while a long chain loads. */
import {
  MAX_IMPORT_MB,
  UPLOAD_PIECE_BYTES,
  type ImportKind,
  type ImportOptions,
  type ImportPreview,
  type ImportResult,
} from '../../../../api/index.ts';
import { formatCount } from '../../../../engine/index.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { HostJob } from '../../../connection/job.svelte.ts';
import { uploadOf } from '../../../parts/files.ts';
import { acting } from '../../../state/acting.ts';
import { exchange } from '../../../state/exchange.svelte.ts';
import { toast } from '../../../state/toasts.svelte.ts';

export function counted(kind: ImportKind, count: number): string {
  return `${formatCount(count)} ${kind === 'chain' ? 'series' : count === 1 ? 'ticket' : 'tickets'}`;
}

class ImportJob {
  name = $state('');
  upload = $state<string>();
  options = $state.raw<ImportOptions>({});
  preview = $state.raw<ImportPreview>();
  result = $state.raw<ImportResult & { kind: ImportKind; text: string; by?: string }>();
  problem = $state<string>();
  busy = $state<'reading' | 'importing'>();
  readonly reading = new HostJob();

  /** Goes up with each new reading, so that a late answer to an earlier one can be ignored. */
  private attempt = 0;

  clear(): void {
    this.attempt++;
    this.reading.cancel();
    this.upload = this.preview = this.result = this.problem = this.busy = undefined;
    this.options = {};
    this.name = '';
  }

  async take(file: File): Promise<void> {
    if (this.busy === 'importing') {
      toast(
        `${file.name} was not read, because ${this.name} is still being imported. Choose it again.`,
        'bad',
      );
      return;
    }
    this.clear();
    const { attempt } = this;
    if (file.size > MAX_IMPORT_MB * 2 ** 20) {
      this.fail(`${file.name} is larger than the limit of ${MAX_IMPORT_MB} MB.`);
      return;
    }
    this.name = file.name;
    this.busy = 'reading';
    let upload: string | undefined;
    for (let at = 0; at === 0 || at < file.size; at += UPLOAD_PIECE_BYTES) {
      const piece = await uploadOf(
        new File([file.slice(at, at + UPLOAD_PIECE_BYTES)], file.name),
        Infinity,
        '',
      );
      const sent = piece.problem ? piece : await host.call('uploadImport', { ...piece.result, upload });
      if (attempt !== this.attempt) return;
      if (sent.problem) {
        this.fail(sent.problem.text);
        return;
      }
      upload = sent.result.upload;
    }
    this.upload = upload;
  }

  choose(options: ImportOptions): void {
    this.options = { ...this.options, ...options };
  }

  async look(upload: string, options: ImportOptions): Promise<void> {
    if (this.busy === 'importing') return;
    const attempt = ++this.attempt;
    this.busy = 'reading';
    const answer = await this.reading.call('previewImport', { ...options, upload });
    if (attempt !== this.attempt) return;
    this.preview = answer?.result ?? this.preview;
    this.problem = answer?.problem?.text;
    this.busy = undefined;
  }

  /** Imports the file. With `setup`, it first opens a new workspace to import into. */
  async run(setup?: string): Promise<void> {
    const { upload, preview } = this;
    if (!upload || !preview || this.busy) return;
    this.busy = 'importing';
    const path = `${setup ?? ''}-chain-${upload.slice(0, 4)}`;
    const opened =
      setup === undefined
        ? undefined
        : await host.call('newWorkspace', { path, setup, venue: exchange.status.venue });
    if (opened?.problem) {
      this.fail(opened.problem.text);
      return;
    }
    const { kind } = preview;
    const by = acting.user?.id;
    const answer = await this.reading.call('runImport', { ...this.options, by, upload });
    if (!answer) {
      this.busy = undefined;
      return;
    }
    const { result, problem } = answer;
    if (problem) {
      this.fail(problem.text);
      return;
    }
    const text = `${kind === 'chain' ? 'Listed' : 'Staged'} ${counted(kind, result.count)} from ${this.name}.`;
    this.clear();
    this.result = { ...result, kind, text, by };
    toast(text);
  }

  private fail(text: string): void {
    this.problem = text;
    this.busy = undefined;
  }
}

export const job = new ImportJob();
