/** Purges, re-entry, Rapid Fire and Active Quote Protection, which the rulebook calls the Contract Limit. */
import type { ClassRisk, Command, ExchangeEvent, Instant } from '../../../engine/index.ts';
import type { SoupAccount } from '../soup/account.ts';
import type { PortState } from './port-state.ts';
import {
  LIMIT_SET,
  PURGE_REPLY,
  RAPID_FIRE_REPLY,
  RAPID_FIRE_SET,
  REENTRY_REPLY,
  REPLENISH_REPLY,
  RISK_PARAMETERS_REPLY,
  RISK_PARAMETERS_SET,
  SET_LIMIT_REPLY,
} from './replies.ts';
import type { Request } from './requests.ts';
import { refusalIn, STATUS, statusAfter, type Status } from './status.ts';

export type ProtectionRequest = Request<'Pu' | 'RU' | 'AE' | 'AF' | 'AG' | 'RG'>;

export const EVERY_UNDERLYING = '*';
const LARGEST_PERCENTAGE = 0xffff;

/** Returns the reply. With `rejection`, nothing is carried out. */
export function answerProtection(
  port: PortState,
  request: ProtectionRequest,
  rejection: Status | undefined,
): Buffer {
  const barred = rejection ?? instrumentTypeRejection(request);
  const echo = { badge: request.Badge, messageId: 'MessageId' in request ? request.MessageId : '' };
  const events = barred === undefined ? port.apply(commandOf(port, request), echo) : [];
  // A re-entry succeeds for a badge that was never purged, since it may already quote.
  const Status = barred ?? (refusalIn(events)?.code === 'not-purged' ? STATUS.ok : statusAfter(events));
  switch (request.type) {
    case 'Pu':
      return PURGE_REPLY.encode({ ...request, Status, Sequence: lastPurge(port, events) });
    case 'RU':
      return REENTRY_REPLY.encode({ ...request, Status });
    case 'AE':
      return RISK_PARAMETERS_REPLY.encode({ ...request, Status });
    case 'AF':
      return RAPID_FIRE_REPLY.encode({ ...request, Status });
    case 'AG':
      return SET_LIMIT_REPLY.encode({ ...request, Status });
    case 'RG':
      return replenished(port, request, Status);
  }
}

/** Tells the badge the settings that are in force, in one class or in all. */
export function tellProtections(port: PortState, account: SoupAccount, at: Instant, symbol?: string): void {
  const risk = port.context.exchange.inspect.risk.badge(account.user);
  for (const { class: Underlying, period: Interval, gauges } of risk?.classes ?? []) {
    if (symbol !== undefined && symbol !== Underlying) continue;
    const about = { ...port.time(at), Badge: account.user, Underlying };
    if (risk?.protection === 'contract-limit') {
      port.publish(
        account,
        LIMIT_SET.encode({ ...about, ContractLimit: gauges['contract-limit'].threshold }),
      );
      continue;
    }
    const shared = {
      ...about,
      Interval,
      Percentage: Math.min(gauges.percentage.threshold ?? 0, LARGEST_PERCENTAGE),
    };
    const [CumQty, Delta, Vega] = [gauges.volume.threshold, gauges.delta.threshold, gauges.vega.threshold];
    port.publish(
      account,
      RISK_PARAMETERS_SET.encode({ ...shared, InstrumentType: 'S', CumQty, Delta, Vega }),
    );
    port.publish(account, RAPID_FIRE_SET.encode({ ...shared, Volume: CumQty }));
  }
}

function instrumentTypeRejection(request: ProtectionRequest): Status | undefined {
  if (!('InstrumentType' in request) || ['S', 'O'].includes(request.InstrumentType)) return undefined;
  return request.InstrumentType === 'C' ? STATUS.notPermitted : STATUS.badIndicator;
}

function commandOf(port: PortState, request: ProtectionRequest): Command {
  // AF keeps, and RG reports, values that differ from class to class.
  const isEvery = request.Underlying === EVERY_UNDERLYING && request.type !== 'AF' && request.type !== 'RG';
  const scope = { by: request.Badge, class: isEvery ? undefined : request.Underlying };
  switch (request.type) {
    case 'Pu':
      return { type: 'purge', ...scope };
    case 'RU':
      return { type: 'reentry', ...scope };
    case 'AG':
      return { type: 'contractLimit', ...scope, contracts: request.ContractLimit };
    case 'RG':
      return { type: 'decrement', ...scope, contracts: request.Replenishment || 'all' };
    default: {
      const { delta, vega } =
        request.type === 'AE'
          ? { delta: request.Delta || undefined, vega: request.Vega || undefined }
          : (riskIn(port, request)?.rapidFire ?? {});
      const [percentage, volume] = [request.Percentage || undefined, request.CumQty || undefined];
      return { type: 'rapidFire', ...scope, period: request.Interval, percentage, volume, delta, vega };
    }
  }
}

function riskIn({ context }: PortState, { Badge, Underlying }: ProtectionRequest): ClassRisk | undefined {
  return context.exchange.inspect.risk.badge(Badge)?.classes.find((each) => each.class === Underlying);
}

function lastPurge(port: PortState, events: readonly ExchangeEvent[]): number | undefined {
  const purge = events.findLast(({ type }) => type === 'purged');
  return purge && port.sequenceOf(purge);
}

function replenished(port: PortState, request: Request<'RG'>, status: Status): Buffer {
  const risk = status === STATUS.ok ? riskIn(port, request) : undefined;
  const gauge = risk?.gauges['contract-limit'];
  return REPLENISH_REPLY.encode({
    ...request,
    Status: risk?.lockOut ? STATUS.replenishmentNeeded : status,
    RequestedReplenishment: request.Replenishment,
    ActiveCounter: gauge?.value,
    ContractLimit: gauge?.threshold,
  });
}
