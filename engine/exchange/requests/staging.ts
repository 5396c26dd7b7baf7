/** Requests about staged tickets. A ticket's own request is read when it is staged or edited. */
import { z } from 'zod';
import { STAGING_LIMITS } from '../../model/staging.ts';
import * as f from './fields.ts';
import { plain } from './trading.ts';

const by = f.memberId;
const request = z.record(z.string(), z.unknown());
const note = f.field('text of up to 200 characters on one line', (text) =>
  /[\p{Cc}\p{Cs}]/u.test(text) ? undefined : text,
);
const entry = z.strictObject({
  request,
  note: note.optional(),
  submittedBy: f.occNumber.optional(),
  marketMaker: f.memberId.optional(),
});
const choice = {
  by,
  tickets: f.listOf(f.quantity, STAGING_LIMITS.ticketsPerUser).optional(),
  basket: f.displayName.optional(),
};

export const stagingRequests = {
  stage: plain('stage', {
    by,
    basket: f.displayName,
    tickets: f.listOf(entry, STAGING_LIMITS.ticketsPerBasket),
  }),
  editTicket: plain('editTicket', {
    by,
    ticket: f.quantity,
    request: request.optional(),
    note: note.nullish(),
    submittedBy: f.occNumber.nullish(),
    marketMaker: f.memberId.nullish(),
  }),
  duplicateTickets: plain('duplicateTickets', choice),
  scaleTickets: plain('scaleTickets', { ...choice, percent: f.quantity }),
  moveTickets: plain('moveTickets', { ...choice, to: f.displayName }),
  removeTickets: plain('removeTickets', choice),
  undoStaging: plain('undoStaging', { by }),
  releaseTickets: plain('releaseTickets', {
    ...choice,
    when: f.oneOf(['now', 'open']).default('now'),
    on: f.date.optional(),
  }),
  disarmTickets: plain('disarmTickets', choice),
};
