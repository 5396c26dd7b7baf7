import { needsOperations } from '../../engine/index.ts';
import { acting } from './acting.ts';
import { exchange } from './exchange.svelte.ts';
import { Remembered } from './remembered.svelte.ts';

export const screenName = new Remembered('screen');
export const operationsTab = new Remembered('operations');
export const floorTab = new Remembered('floor');
export const clearingTab = new Remembered('clearing');
export const riskTab = new Remembered('risk');
export const journalTab = new Remembered('journal');
/** The firm that Market Operations looks at on Risk. */
export const riskFirm = new Remembered('riskFirm');

export function showOperations(tab: 'Re-entry' | 'Port elections' | 'Trading day' | 'Workspace'): void {
  screenName.value = 'Operations';
  operationsTab.value = tab;
}

export function showQuotesOf(badge: string): void {
  acting.name = badge;
  screenName.value = 'Quotes';
}

/** Goes to where the acting user's lock-out is lifted. */
export function showReentry(): void {
  const lockOut = exchange.lockOutOf(acting.user?.id);
  if (lockOut && !needsOperations(lockOut)) showQuotesOf(lockOut.user);
  else showOperations('Re-entry');
}

export function showRisk(user?: string): void {
  if (user !== undefined) riskFirm.value = exchange.firmOf(user) ?? '';
  screenName.value = 'Risk';
  riskTab.value = 'Protections';
}

export function showPorts(): void {
  screenName.value = 'Risk';
  riskTab.value = 'Ports';
}

export function showMessages(): void {
  screenName.value = 'Journal';
  journalTab.value = 'Messages';
}

/** The basket on show, which is also where the Stage buttons put a ticket. */
export const basketName = new Remembered('basket', 'My tickets');
