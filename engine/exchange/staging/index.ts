export { ticketInstrument, ticketKind, ticketPrice, ticketSummary } from '../explain/staging.ts';
export * from '../../model/staging.ts';
export { outlookOf, type Outlook } from '../inspection/outlook.ts';
export { commandOfTicket, wholeRequest, withoutIds } from './ticket-terms.ts';
