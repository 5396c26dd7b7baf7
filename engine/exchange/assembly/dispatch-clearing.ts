/** Hands each command about clearing to its mechanism. */
import type { GiveUpCommand, GuaranteeCommand } from '../../model/clearing.ts';
import type { CorrectionCommand } from '../../model/corrections.ts';
import type { Mechanisms } from './parts.ts';

export function dispatchClearing(parts: Mechanisms, command: GiveUpCommand | CorrectionCommand): void {
  const { giveUps, records, corrections, ports } = parts.clearing;
  records.forget();
  switch (command.type) {
    case 'clearingNumber':
      return giveUps.register(command);
    case 'restrict':
    case 'unrestrict':
      return giveUps.file(command);
    case 'guarantee':
    case 'revokeGuarantee':
      return changeGuarantee(parts, command);
    case 'clearingDefaults':
      return records.setDefaults(command);
    case 'ports':
      return ports.set(command);
    case 'allocate':
      return corrections.allocate(command);
    case 'review':
      return corrections.review(command);
    case 'bust':
    case 'adjust':
      return corrections.agree(command);
  }
}

/** A Market Maker that is left with no letter may make no transaction, so its interest goes. */
function changeGuarantee({ clearing, members, open, quotes }: Mechanisms, command: GuaranteeCommand): void {
  clearing.giveUps.guarantee(command);
  const fault = clearing.giveUps.guaranteeFault(command);
  if (!fault) return;
  for (const user of members.usersOf(command.firm)) {
    for (const order of open.ofUser(user.id)) if (order.leaves > 0) order.desk.cancel(order, fault);
    quotes.removeEverywhere(user, fault);
  }
}
