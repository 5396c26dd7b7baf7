import type { TabSet } from '../../parts/tab-set.ts';
import { journalTab } from '../../state/navigation.ts';
import Audit from './Audit.svelte';
import Messages from './Messages.svelte';

export const JOURNAL_TABS: TabSet = {
  chosen: journalTab,
  tabs: () => ({ Audit, Messages }),
};
