/** The lab's form as typed, and the request that it makes. */
import type { CandidateRequest, LabFlow, LabRequest } from '../../../api/index.ts';
import { VENUE_PROFILES, type Venue } from '../../../engine/index.ts';
import { optional } from '../../state/commands.ts';

export const FLOW_LABELS: Readonly<Record<LabFlow, string>> = {
  sweep: 'Sweep across the class',
  'fast-move': 'Fast move in the stock',
  retail: 'Steady retail',
  recorded: 'Recorded orders',
};

const BLANK = { period: '1s', percentage: '', volume: '', delta: '', vega: '', contracts: '' };

export type CandidateDraft = typeof BLANK & { use: CandidateRequest['use'] };

export function candidateDraft(
  use: CandidateDraft['use'],
  typed: Partial<typeof BLANK> = {},
): CandidateDraft {
  return { use, ...BLANK, ...typed };
}

const FIRST_DRAFT = {
  class: '',
  flow: 'sweep' as LabFlow,
  seed: '1',
  width: '0.10',
  size: '20',
  volatility: '30',
  requoteEvery: '500ms',
  reentryDelay: '5s',
  competitors: true,
  candidates: [
    candidateDraft('current'),
    candidateDraft('none'),
    candidateDraft('rapid-fire', { volume: '25' }),
    candidateDraft('rapid-fire', { percentage: '500' }),
    candidateDraft('contract-limit', { contracts: '250' }),
  ],
};

export type Draft = typeof FIRST_DRAFT;

export function isOffered(use: CandidateDraft['use'], venue: Venue): boolean {
  return use === 'current' || use === 'none' || VENUE_PROFILES[venue].quoteProtections.includes(use);
}

/** Leaves out the candidates that only another venue could run. */
export function draftOn(venue: Venue, draft: Draft): Draft {
  const candidates = draft.candidates.filter(({ use }) => isOffered(use, venue));
  return { ...draft, candidates: candidates.length > 0 ? candidates : [candidateDraft('current')] };
}

/** The draft that was stored as JSON, or the first one if there is none that can be read. */
export function draftFrom(stored: string): Draft {
  const first = structuredClone(FIRST_DRAFT);
  try {
    return { ...first, ...(JSON.parse(stored) as Partial<Draft>) };
  } catch {
    return first;
  }
}

export function requestOf(by: string, draft: Draft): LabRequest {
  // The recorded flow has no use for a seed, and hides its field.
  const seed = draft.flow === 'recorded' ? 0 : draft.seed;
  return { ...draft, by, seed, candidates: draft.candidates.map(candidateRequest) };
}

function candidateRequest({ use, period, contracts, ...typed }: CandidateDraft): CandidateRequest {
  if (use === 'contract-limit') return { use, contracts };
  if (use !== 'rapid-fire') return { use };
  const thresholds = Object.entries(typed).map(([name, text]) => [name, optional(text)] as const);
  return { use, period, ...Object.fromEntries(thresholds) };
}
