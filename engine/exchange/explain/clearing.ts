import { PORT_TARIFFS } from '../../clearing/port-fees.ts';
import { PORT_KINDS, type ClearingRecord, type GiveUpEvent } from '../../model/clearing.ts';
import { GROUND_NAMES, type CorrectionEvent } from '../../model/corrections.ts';
import { formatCount as n, formatPrice } from '../../model/price.ts';
import type { Description } from './risk.ts';

/** `OCC 0500, CMTA 0123, sub-account 007, to open` */
export function describeClearing({ occ, cmta, subAccount, position }: Partial<ClearingRecord>): string {
  return [
    occ && `OCC ${occ}`,
    cmta && `CMTA ${cmta}`,
    subAccount && `sub-account ${subAccount}`,
    position && `to ${position}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeClearingEvent(event: GiveUpEvent | CorrectionEvent): Description {
  switch (event.type) {
    case 'clearingNumber':
      return { text: `OCC number ${event.occ} is registered to ${event.member}.` };
    case 'restriction': {
      const { effective, authorized } = event.form;
      const state = authorized
        ? `is restricted, with ${authorized.join(', ') || 'no member'} authorized`
        : 'is open to any member';
      return { text: `From ${effective}, OCC number ${event.occ} ${state}.`, rule: 'Options 6 §1(b)' };
    }
    case 'authorization': {
      const letter = `${event.member}'s Letter of Authorization for ${event.user}`;
      return event.lapsesOn === undefined
        ? { text: `${letter} was filed.`, rule: 'Options 8 §37(a)' }
        : { text: `${letter} was revoked, with effect from ${event.lapsesOn}.`, rule: 'Options 8 §37(c)' };
    }
    case 'guarantee': {
      const what = event.occ
        ? `A Letter of Guarantee under ${event.occ}`
        : `${event.revoked ? 'Every' : 'A'} Letter of Guarantee`;
      return {
        text: `${what} for ${event.firm} was ${event.revoked ? 'revoked' : 'filed'}.`,
        rule: 'Options 6 §4',
      };
    }
    case 'clearingDefaults': {
      const { firm, user, account = firm, giveUp, ...rest } = event.defaults;
      return {
        text: `Clearing defaults of ${user ?? `${firm}'s account ${account}`}: ${describeClearing({ occ: giveUp, ...rest }) || 'none'}.`,
      };
    }
    // Every firm's users can read the audit trail, so these sentences name no customer and no account.
    case 'customer':
      return { text: `${event.customer.firm} ${event.removed ? 'removed' : 'saved'} a customer.` };
    case 'savedSplit':
      return { text: `${event.split.firm} ${event.removed ? 'removed' : 'saved'} a split.` };
    case 'ports': {
      const counts = PORT_KINDS.flatMap((kind) =>
        event.ports[kind] ? `${PORT_TARIFFS[kind].label}: ${n(event.ports[kind])}` : [],
      );
      return {
        text: `${event.firm}'s ports were set. ${counts.join('; ') || 'It has none'}.`,
        rule: 'Options 7 §9B',
      };
    }
    case 'allocated': {
      const parts = event.parts.map(
        (part) =>
          `${n(part.qty)} under ${describeClearing(part)}${part.denied ? ` (Give Up of ${part.denied} not allowed)` : ''}`,
      );
      return {
        text: `${event.user}'s ${event.side} of ${event.series} in trade ${event.tradeId} was allocated: ${parts.join('; ')}.`,
        rule: 'Options 6 §1(a)',
      };
    }
    case 'reviewed': {
      const { tradeId, steps } = event.ruling;
      const title = event.ground
        ? `${GROUND_NAMES[event.ground]}: review of trade ${tradeId}.`
        : `${GROUND_NAMES[event.kind]} review of trade ${tradeId}${event.ownMotion ? ", on an Official's own motion" : ''}.`;
      return { text: [title, ...steps.map(({ text }) => text)].join(' '), rule: steps.at(-1)?.rule };
    }
    case 'corrected': {
      const { tradeId, qty, series, was, price, reason } = event;
      const result = price === undefined ? 'nullified' : `adjusted to ${formatPrice(price)}`;
      return {
        text: `Trade ${tradeId}, ${n(qty)} ${series} at ${formatPrice(was)}, was ${result}. ${reason.text}`,
        rule: reason.rule,
      };
    }
  }
}
