import { Remembered } from './remembered.svelte.ts';

export const screenName = new Remembered('screen');
export const operationsTab = new Remembered('operations');

export function showReentry(): void {
  screenName.value = 'Operations';
  operationsTab.value = 'Re-entry';
}
