/** Risk settings, lock-outs and connections in words. */
import { cite, type Citation } from '../../model/citations.ts';
import { formatCount } from '../../model/price.ts';
import {
  MARKET_WIDE_COUNTS,
  THRESHOLDS,
  type MarketWideRiskCommand,
  type OptionalLimits,
  type PortElections,
  type RapidFire,
  type RiskSetting,
} from '../../model/risk-commands.ts';
import type { Connection } from '../../model/risk-state.ts';
import { formatDuration } from '../../model/time.ts';
import { VENUE_WORDS, type Venue } from '../../model/venues.ts';
import {
  MARKET_WIDE_BOUNDS,
  OPTIONAL_LIMIT_BOUNDS,
  RAPID_FIRE_BOUNDS,
  TIMEOUT_BOUNDS,
} from '../../risk/bounds.ts';
import { lossReason } from '../../risk/loss-of-communication.ts';
import { formatInUnit } from '../../venue/bounds.ts';
import { COUNTER_LABELS, PORT_LABELS } from './labels.ts';
import { VENUE_LABELS } from './venue-words.ts';

export interface Description {
  readonly text: string;
  readonly rule?: Citation;
}

const QUOTES = 'Options 3 §15(c)(2)';

/** `Percentage 100%, Volume 50 contracts within 1s` */
export function describeRapidFire(settings: RapidFire): string {
  const thresholds = THRESHOLDS.flatMap((name) => {
    const value = settings[name];
    return value === undefined
      ? []
      : `${COUNTER_LABELS[name]} ${formatInUnit(RAPID_FIRE_BOUNDS[name].unit, value)}`;
  });
  return `${thresholds.join(', ') || 'the default Volume Threshold'} within ${formatDuration(settings.period)}`;
}

function describeProgram(command: MarketWideRiskCommand): string {
  const { firm, program, users = [], remove, period, periods, cancelOrders } = command;
  const whose = `${firm}'s Market Wide Risk Protection${program === undefined ? '' : ` program ${program}`}`;
  if (remove) return `${whose} was ${program === undefined ? 'returned to the defaults' : 'removed'}.`;
  const counts = MARKET_WIDE_COUNTS.flatMap((name) => {
    const threshold = command[name];
    const within = formatDuration(periods?.[name] ?? period ?? 0);
    return threshold === undefined
      ? []
      : `${MARKET_WIDE_BOUNDS[name].label}: ${formatCount(threshold)} within ${within}.`;
  });
  const who = users.length > 0 ? ` for ${users.join(', ')}` : '';
  return [
    `${whose} was set${who}.`,
    ...counts,
    `A trip ${cancelOrders ? 'cancels' : 'leaves'} open orders.`,
  ].join(' ');
}

function describeLimits(limits: OptionalLimits): string {
  const each = (Object.keys(OPTIONAL_LIMIT_BOUNDS) as (keyof OptionalLimits)[]).flatMap((name) => {
    const { label, unit } = OPTIONAL_LIMIT_BOUNDS[name];
    return limits[name] === undefined ? [] : `${label}: ${formatInUnit(unit, limits[name])}.`;
  });
  return each.join(' ') || 'None applies.';
}

function describeElections({ timeout, cancelOnDisconnect }: PortElections): string {
  const time = timeout === undefined ? 'the default time-out' : `a time-out of ${formatDuration(timeout)}`;
  return cancelOnDisconnect ? `${time} and cancel on disconnect` : time;
}

/** As `describeRiskSettingOn`, in PHLX's words. */
export function describeRiskSetting(setting: RiskSetting): Description {
  return describeRiskSettingOn('phlx', setting);
}

export function describeRiskSettingOn(venue: Venue, setting: RiskSetting): Description {
  const { rapidFire, multiTrigger } = VENUE_WORDS[venue];
  const where = 'class' in setting && setting.class !== undefined ? setting.class : 'every class';
  switch (setting.type) {
    case 'rapidFire':
      return {
        text: `${setting.by} set ${rapidFire} in ${where}: ${describeRapidFire(setting)}.`,
        rule: cite(venue, `${QUOTES}(A)`),
      };
    case 'contractLimit':
      return {
        text: `${setting.by} set a Contract Limit of ${formatCount(setting.contracts)} in ${where}.`,
        rule: `${QUOTES}(B)`,
      };
    case 'decrement': {
      const amount = setting.contracts === 'all' ? 'to zero' : `by ${formatCount(setting.contracts)}`;
      return {
        text: `${setting.by} decremented its Limit Counter in ${where} ${amount}.`,
        rule: `${QUOTES}(B)`,
      };
    }
    case 'quoteProtection':
      return {
        text: `${setting.by} chose ${VENUE_LABELS[venue].protection[setting.use]}.`,
        rule: cite(venue, `${QUOTES}(G)`),
      };
    case 'multiTrigger': {
      const { by, group = [], triggers, period = 0 } = setting;
      const who = [...new Set([by, ...group])].join(', ');
      const what =
        triggers === undefined
          ? 'is off'
          : `allows ${formatCount(triggers)} within ${formatDuration(period)}`;
      return { text: `${multiTrigger} for ${who} ${what}.`, rule: cite(venue, `${QUOTES}(C)`) };
    }
    case 'marketWideRisk':
      return { text: describeProgram(setting), rule: cite(venue, 'Options 3 §15(a)(3)') };
    case 'optionalLimits':
      return {
        text: `${setting.firm}'s optional limits were set. ${describeLimits(setting)}`,
        rule: 'Options 3 §28',
      };
    case 'lodge': {
      const text = `Market Operations lodged ${describeElections(setting)} for ${setting.user} on ${PORT_LABELS[setting.port]}.`;
      return { text, rule: TIMEOUT_BOUNDS[setting.port].rule };
    }
  }
}

export function describeConnection(connection: Connection): Description {
  const { id, user, port, state, timeout } = connection;
  const name = `${user}'s ${PORT_LABELS[port]} connection ${id}`;
  const { rule } = TIMEOUT_BOUNDS[port];
  if (state === 'connected') return { text: `${name} is up, with ${describeElections(connection)}.`, rule };
  if (state === 'silent')
    return { text: `${name} fell silent, and has ${formatDuration(timeout)} to resume.`, rule };
  const loss = lossReason(connection);
  return { text: `${user} was logged off. ${loss.text}`, rule: loss.rule };
}
