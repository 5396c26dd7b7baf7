/** Candidates' settings, to and from a badge's. */
import type { LabApplyRequest, LabRun, LabSetting } from '../../../api/index.ts';
import {
  DEFAULT_PERIOD_MS,
  DEFAULT_THRESHOLD,
  type Command,
  type Exchange,
  type QuoteProtection,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import { appointment } from './copy-market.ts';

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

const NAMES: Readonly<Record<QuoteProtection, string>> = {
  'rapid-fire': 'Rapid Fire',
  'contract-limit': 'the Contract Limit',
};

/** The commands that give the live badge a candidate's setting. What would refuse one is checked first. */
export function applyCommands(live: Exchange, run: LabRun | undefined, request: LabApplyRequest): Command[] {
  const { by } = request;
  const setting = run?.id === request.run ? run.results[request.candidate]?.setting : undefined;
  if (!run || !setting)
    throw new InputError('no-such-result', `That is not a result of ${by}'s latest run. Run the lab again.`);
  appointment(live, by, run.class);
  const inUse = live.inspect.risk.badge(by)?.protection ?? 'rapid-fire';
  const command = settingCommand(setting, by, run.class, inUse);
  if (setting.use === 'none' || setting.use === inUse) return [command];
  const purged = live.inspect.lockOuts().find((each) => each.user === by && each.class !== undefined);
  if (purged) throw new InputError(purged.reason.code, `Re-enter first. ${purged.reason.text}`);
  if (!request.switchProtection) {
    const text =
      `${by} uses ${NAMES[inUse]}, and a badge cannot also use ${NAMES[setting.use]}. Switching drops its ` +
      `present settings in every class. Only ${run.class} gets a new one, so the others will be unprotected.`;
    throw new InputError('needs-switch', text);
  }
  return [{ type: 'quoteProtection', by, use: setting.use }, command];
}
