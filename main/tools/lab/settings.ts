/** Candidates' settings, to and from a badge's. */
import type { LabSetting } from '../../../api/index.ts';
import {
  DEFAULT_PERIOD_MS,
  DEFAULT_THRESHOLD,
  type Command,
  type Exchange,
  type QuoteProtection,
} from '../../../engine/index.ts';

export function currentSetting(live: Exchange, by: string, symbol: string): LabSetting {
  const { rapidFire, contractLimit } =
    live.inspect.risk.badge(by)?.classes.find((each) => each.class === symbol) ?? {};
  if (contractLimit !== undefined) return { use: 'contract-limit', contracts: contractLimit };
  return rapidFire ? { use: 'rapid-fire', ...rapidFire } : { use: 'none' };
}

/** A badge must have a protection (§15(c)(2)(G)), so `none` is the default threshold of the one in use. */
export function settingCommand(
  setting: LabSetting,
  by: string,
  symbol: string,
  inUse: QuoteProtection = 'rapid-fire',
): Command {
  const scope = { by, class: symbol };
  if (setting.use === 'contract-limit')
    return { type: 'contractLimit', ...scope, contracts: setting.contracts };
  if (setting.use === 'rapid-fire') {
    const { use, ...thresholds } = setting;
    return { type: 'rapidFire', ...scope, ...thresholds };
  }
  return inUse === 'contract-limit'
    ? { type: 'contractLimit', ...scope, contracts: DEFAULT_THRESHOLD }
    : { type: 'rapidFire', ...scope, period: DEFAULT_PERIOD_MS, volume: DEFAULT_THRESHOLD };
}
