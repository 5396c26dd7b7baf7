/**
 * The jobs that a worker does for imports: reading a file, working out what it would change, and exporting a
 * basket.
 */
import type { ImportOptions, ImportPreview, ImportSummary, LineProblem } from '../../../api/index.ts';
import { parseSeries, seriesName, type Inspector } from '../../../engine/index.ts';
import { FileError } from '../../files/file-error.ts';
import { InputError } from '../../files/input-error.ts';
import { Json } from '../../host/job.ts';
import type { WorkerContext } from '../../journal/workspace-reader.ts';
import { csvOf, ticketRows } from './csv-rows.ts';
import { countOf, type Plan, type Step } from './plan.ts';
import { readImport, type FileReading } from './reading.ts';
import { readSheet, type Sheet } from './sheet.ts';

export const MOST_SHOWN = 1000;

export interface FileRequest {
  readonly name: string;
  readonly pieces: readonly Uint8Array[];
  readonly options: ImportOptions;
}

export interface PackedPlan extends ImportSummary {
  /** Each is a `Step` as JSON, so that the trading thread unpacks only one at a time. */
  readonly steps: readonly string[];
}

function summaryOf(plan: Plan): ImportSummary {
  const problems: readonly LineProblem[] = plan.problems.slice(0, MOST_SHOWN);
  const notes = plan.notes.slice(0, MOST_SHOWN);
  return { count: countOf(plan), notes, problems, problemCount: plan.problems.length };
}

function inWords(symbol: string): string {
  const series = parseSeries(symbol);
  return series ? seriesName(series) : symbol;
}

async function read(
  { name, pieces, options }: FileRequest,
  context: WorkerContext,
): Promise<{ sheet: Sheet; reading: FileReading; plan: Plan }> {
  const sheet = await readSheet(Buffer.concat(pieces), name, options.sheet);
  const reading = await readImport(sheet, options, context.report);
  return { sheet, reading, plan: context.read(({ exchange }) => reading.plan(exchange.inspect, options.by)) };
}

export async function previewFile(
  request: FileRequest,
  context: WorkerContext,
): Promise<Json<ImportPreview>> {
  const { sheet, reading, plan } = await read(request, context);
  const [headings = [], ...rows] = reading.rows(plan, MOST_SHOWN);
  return Json.of({
    ...summaryOf(plan),
    kind: reading.table.kind,
    columns: reading.table.columns,
    worksheets: sheet.worksheets,
    mappingFault: reading.mappingProblem,
    offeredDate: plan.offeredDate,
    offeredSetup: plan.offeredSetup,
    headings,
    rows: rows.map((cells) => cells.map((cell, at) => (headings[at] === 'Option' ? inWords(cell) : cell))),
  });
}

export async function planFile(request: FileRequest, context: WorkerContext): Promise<PackedPlan> {
  const { sheet, reading, plan } = await read(request, context);
  if (reading.mappingProblem) throw new FileError({ file: sheet.file }, reading.mappingProblem);
  return { ...summaryOf(plan), steps: plan.steps.map((step) => JSON.stringify(step)) };
}

export function* stepsOf({ steps }: PackedPlan): Generator<Step> {
  for (const step of steps) yield JSON.parse(step) as Step;
}

/** A basket as a CSV file that imports again as the same tickets. */
export function exportBasket(inspect: Inspector, by: string, basket: string): { name: string; text: string } {
  const tickets = inspect.staging.tickets(by, basket);
  if (tickets.length === 0)
    throw new InputError('unknown-basket', `${by} has no basket "${basket}".`, 'basket');
  const rows = ticketRows(
    tickets.map(({ request, note, submittedBy, marketMaker }) => ({
      basket,
      request,
      record: { note, submittedBy, marketMaker },
    })),
  );
  return { name: `${basket.replace(/[^\p{L}\p{N}_-]+/gu, '-')}.csv`, text: csvOf(rows, true) };
}
