import {
  byCount,
  DEFAULT_PERIOD_MS,
  DEFAULT_THRESHOLD,
  formatDuration,
  type CommandRequest,
  type CountingProgram,
  type MarketWideCount,
} from '../../../../engine/index.ts';

/** A counting program as it is typed. */
export interface ProgramDraft {
  /** Undefined for the firm's main program. */
  name: string | undefined;
  users: readonly string[];
  counts: Record<MarketWideCount, { threshold: string; period: string }>;
  cancelOrders: boolean;
}

export function programDraft(settings: CountingProgram): ProgramDraft {
  const counts = byCount((name) => {
    const threshold = settings[name];
    if (threshold === undefined) return { threshold: '', period: '' };
    const period = settings.periods?.[name] ?? settings.period ?? DEFAULT_PERIOD_MS;
    return { threshold: String(threshold), period: formatDuration(period) };
  });
  return {
    name: settings.program,
    users: settings.users ?? [],
    counts,
    cancelOrders: settings.cancelOrders ?? false,
  };
}

/** Where only half of a count is typed, the other half is the default that its empty field shows. */
export function programRequest(
  firm: string,
  { name, users, counts, cancelOrders }: ProgramDraft,
): CommandRequest {
  const limits = byCount((count) => {
    const threshold = counts[count].threshold.trim();
    const period = counts[count].period.trim();
    if (threshold === '' && period === '') return undefined;
    return { threshold: threshold || DEFAULT_THRESHOLD, period: period || formatDuration(DEFAULT_PERIOD_MS) };
  });
  return {
    type: 'marketWideRisk',
    firm,
    ...(name !== undefined && { program: name, users: [...users] }),
    ...byCount((count) => limits[count]?.threshold),
    periods: byCount((count) => limits[count]?.period),
    cancelOrders,
  };
}
