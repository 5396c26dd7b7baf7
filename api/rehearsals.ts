/** Drills that are watched or played in the terminal. `docs/guides/rehearsals.md` is their manual. */
import {
  formatCount,
  SECOND_MS,
  type Description,
  type Instant,
  type Port,
  type Venue,
} from '../engine/index.ts';
import type { Comparison } from './comparison.ts';

/** What fits in one message of 256 KB once it is in Base64. */
export const MAX_DRILL_FILE_KB = 180;
export const DRILL_FILE_TOO_LARGE = `A drill opened here may be at most ${MAX_DRILL_FILE_KB} KB. Split the file, or use "outcry run", which takes 4 MB.`;

export const REHEARSAL_MODES = ['watch', 'hands-on', 'own-client'] as const;
export type RehearsalMode = (typeof REHEARSAL_MODES)[number];
export const MODE_TEXTS: Readonly<Record<RehearsalMode, string>> = {
  watch: 'Watched',
  'hands-on': 'Played hands-on',
  'own-client': 'Played on a real socket',
};

/** `play` goes at reading pace, and `finish` as fast as it can. */
export const REHEARSAL_MOVES = ['step', 'play', 'pause', 'finish'] as const;
export type RehearsalMove = (typeof REHEARSAL_MOVES)[number];

export interface DrillSummary {
  readonly id: string;
  readonly title: string;
  readonly description?: string;
  /** The name of the user's file; none for a shipped rehearsal. */
  readonly file?: string;
  /** The venue that it names. With none, it runs on the workspace's. */
  readonly venue?: Venue;
  readonly steps: number;
  /** The trainee's steps. A `role` is a user; none is Market Operations. */
  readonly turns: readonly { readonly role?: string; readonly allowedMs: number }[];
  /** Why it cannot be played hands-on. */
  readonly watchOnly?: string;
  /** The port whose loss it rehearses, which the trainee's own client can take. */
  readonly losesPort?: Port;
  /** It names members or series that only the workspace has. */
  readonly needsWorkspace: boolean;
}

export interface Effect extends Description {
  readonly at: Instant;
}

export interface CheckResult {
  readonly subject: string;
  readonly expected: string;
  /** Given only where it differs. */
  readonly actual?: string;
}

export interface TimelineEntry {
  readonly number: number;
  readonly at: Instant;
  readonly line: number;
  readonly title: string;
  readonly narration?: string;
  readonly effects: readonly Effect[];
  /** Effects between the first and the latest that are not listed. */
  readonly effectsLeftOut: number;
  readonly checks: readonly CheckResult[];
}

export interface Reaction {
  readonly prompt: string;
  readonly role?: string;
  /** `missed`: the time ran out. `abandoned`: the drill was ended first. */
  readonly outcome: 'reacted' | 'missed' | 'scripted' | 'not-needed' | 'abandoned';
  /** On the exchange clock. */
  readonly tookMs: number;
  readonly allowedMs: number;
  /** Traded between the prompt and the reaction. */
  readonly contracts: number;
}

export interface LiveInterest {
  readonly orders: number;
  readonly orderContracts: number;
  /** Series with a quote, and the contracts on both their sides. */
  readonly quotes: number;
  readonly quoteContracts: number;
  /** The first of them, in words. */
  readonly listed: readonly string[];
}

export interface Protection {
  readonly at: Instant;
  readonly name: string;
  /** Since the drill began. */
  readonly contractsBefore: number;
  readonly liveAfter: LiveInterest;
}

export interface SettingsUsed {
  readonly workspace: string;
  readonly applied: readonly string[];
  /** The drill's own settings that the workspace's settings replaced. */
  readonly skipped: readonly string[];
  /** What the drill needed and the workspace lacks. */
  readonly added: readonly string[];
}

/** How a real client was logged off. Its times are on the wall clock. */
export interface SocketLoss {
  readonly user: string;
  readonly port: Port;
  readonly cause: string;
  readonly timeoutMs: number;
  /** Measured from the last message that the exchange received. */
  readonly quietMs: number;
  /** Measured from the moment that the socket was silenced, if it was. */
  readonly silencedMs?: number;
  readonly cancelOnDisconnect: boolean;
  /** The first of them, in words. */
  readonly cancelled: readonly string[];
}

export interface Rehearsal {
  readonly drill: DrillSummary;
  readonly mode: RehearsalMode;
  /** `ended`: stopped before its last step. */
  readonly state: 'paused' | 'running' | 'finished' | 'ended';
  readonly failure?: string;
  readonly stepsTaken: number;
  /** Given for a run against the workspace's settings. */
  readonly settings?: SettingsUsed;
  /** The user or firm that the figures describe. Absent when they cover everybody. */
  readonly protects?: string;
  readonly contracts: number;
  readonly protections: readonly Protection[];
  readonly reactions: readonly Reaction[];
  readonly socketLoss?: SocketLoss;
  /** Now, or at the end. */
  readonly live: LiveInterest;
  readonly held: number;
  readonly differed: number;
  readonly timeline: readonly TimelineEntry[];
  readonly entriesLeftOut: number;
}

export interface HandsOnStatus {
  readonly title: string;
  /** The user to act as now; none for Market Operations. */
  readonly role?: string;
  readonly narration?: string;
  readonly turn?: { readonly prompt: string; readonly since: Instant; readonly allowedMs: number };
  readonly lastReaction?: Reaction;
  /** The trainee's own socket, once it is time to silence it. */
  readonly socketToSilence?: number;
  readonly contracts: number;
  /** The script is over. The scratch workspace stays until `endRehearsal`. */
  readonly over: boolean;
}

type NoParams = Record<string, never>;

export interface RehearsalViews {
  drills: { params: NoParams; data: readonly DrillSummary[] };
  /** The latest run, with the end of its timeline. */
  rehearsal: { params: NoParams; data: Rehearsal | null };
  handsOn: { params: NoParams; data: HandsOnStatus | null };
}

export interface RehearsalCalls {
  openDrillFile: {
    params: { readonly name: string; readonly base64: string };
    result: readonly DrillSummary[];
  };
  startRehearsal: {
    params: { readonly drill: string; readonly mode: RehearsalMode; readonly workspaceSettings?: boolean };
    result: null;
  };
  compareVenues: { params: { readonly drill: string }; result: Comparison };
  moveRehearsal: { params: { readonly move: RehearsalMove }; result: null };
  endRehearsal: { params: NoParams; result: null };
  rehearsalReport: { params: NoParams; result: { readonly name: string; readonly html: string } };
}

// The screen and the saved report must say the same, so they share their words.

export const secondsText = (ms: number): string => `${(ms / SECOND_MS).toFixed(1)} s`;

export function reactionText({ outcome, tookMs, allowedMs }: Reaction): string {
  const took = `${secondsText(tookMs)} of ${secondsText(allowedMs)} allowed`;
  const texts = {
    reacted: `Reacted in ${took}`,
    scripted: `The script took ${took}`,
    missed: `Missed: no reaction within ${secondsText(allowedMs)}`,
    'not-needed': 'Not needed: there was nothing left to do',
    abandoned: `No reaction: ended after ${secondsText(tookMs)}`,
  };
  return texts[outcome];
}

export function liveText({ orders, orderContracts, quotes, quoteContracts }: LiveInterest): string {
  const part = (count: number, noun: string, contracts: number): string[] =>
    count > 0 ? [`${plural(count, noun)} for ${plural(contracts, 'contract')}`] : [];
  return (
    [...part(orders, 'order', orderContracts), ...part(quotes, 'quote', quoteContracts)].join(', ') ||
    'Nothing'
  );
}

export function checkText({ subject, expected, actual }: CheckResult): string {
  const text =
    actual === undefined
      ? `As expected, ${subject}: ${expected}`
      : `Differs, ${subject}: expected ${expected}, found ${actual}`;
  return text.replaceAll('\n', '; ');
}

/** The report's headline figures by name. */
export function headlines(run: Rehearsal): Record<string, string> {
  const [first] = run.protections;
  const over = run.state === 'finished' || run.state === 'ended';
  return {
    'Figures for': run.protects ?? 'All members',
    'Contracts traded before protection': first
      ? formatCount(first.contractsBefore)
      : over
        ? 'No protection acted'
        : 'No protection yet',
    'Contracts traded in all': formatCount(run.contracts),
    ...(run.mode !== 'own-client' && {
      Expectations: `${formatCount(run.held)} held, ${formatCount(run.differed)} differed`,
    }),
    [over ? 'Live at the end' : 'Live now']: liveText(run.live),
  };
}

export function socketLossFacts(loss: SocketLoss): Record<string, string> {
  const { user, port, silencedMs, cancelOnDisconnect, cancelled } = loss;
  return {
    Client: `${user} on ${port.toUpperCase()}`,
    'Why it was logged off': loss.cause,
    'Time-out': secondsText(loss.timeoutMs),
    'Last heard to log-off': secondsText(loss.quietMs),
    ...(silencedMs !== undefined && { 'Silenced to log-off': secondsText(silencedMs) }),
    Cancelled:
      cancelled.join(', ') ||
      (cancelOnDisconnect ? 'Nothing was left to cancel' : 'Nothing, as cancellation was not elected'),
  };
}

export function settingsSections({
  workspace,
  applied,
  skipped,
  added,
}: SettingsUsed): [string, readonly string[]][] {
  return [
    [`Applied from ${workspace}`, [...applied, "Whatever it has not set is at the exchange's default."]],
    ["The drill's own settings, skipped", skipped.length > 0 ? skipped : ['None.']],
    ['Added because the workspace lacks them', added.length > 0 ? added : ['None.']],
  ];
}

function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
