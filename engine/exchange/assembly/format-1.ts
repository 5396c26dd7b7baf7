/**
 * A format 1 workspace stored its reasons in PHLX's words whatever its venue. They are put into MRX's here, as the
 * facts are restored. A reason that is in MRX's words already is left as it is.
 */
import { cite } from '../../model/citations.ts';
import type { Fact } from '../../model/facts.ts';
import type { Problem } from '../../model/reason.ts';
import type { StagedTicket } from '../../model/staging.ts';
import { VENUE_WORDS } from '../../model/venues.ts';

/** The renumbered paragraphs that those reasons cited. MRX uses neither number for anything else. */
const STORED_RULES = ['Options 3 §15(a)(3)(A)', 'Options 3 §15(c)(2)(F)'] as const;

/** Lock-outs and held-back tickets are the only facts with a reason that the venues word differently. */
export function inMrxWords(fact: Fact): Fact {
  switch (fact.kind) {
    case 'lockOut':
      return { ...fact, value: { ...fact.value, reason: translated(fact.value.reason) } };
    case 'ticket':
      return { ...fact, value: translatedTicket(fact.value) };
    case 'ticketUndo': {
      const tickets = fact.value.tickets.map((each) =>
        each.before ? { ...each, before: translatedTicket(each.before) } : each,
      );
      return { ...fact, value: { ...fact.value, tickets } };
    }
    default:
      return fact;
  }
}

function translatedTicket(ticket: StagedTicket): StagedTicket {
  return ticket.heldBack ? { ...ticket, heldBack: translated(ticket.heldBack) } : ticket;
}

function translated<Why extends Problem>(why: Why): Why {
  const { code, text, rule } = why;
  if (rule === undefined) return why;
  const stored = STORED_RULES.find((each) => each === rule);
  // Only a purge's sentence has one of PHLX's words: it begins with the name of its protection.
  const word = code === 'rapid-fire' ? 'rapidFire' : code === 'multi-trigger' ? 'multiTrigger' : undefined;
  const renamed =
    word && text.startsWith(VENUE_WORDS.phlx[word])
      ? VENUE_WORDS.mrx[word] + text.slice(VENUE_WORDS.phlx[word].length)
      : text;
  return { ...why, text: renamed, rule: stored ? cite('mrx', stored) : rule };
}
