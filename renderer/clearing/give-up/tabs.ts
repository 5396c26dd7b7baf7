import Defaults from './Defaults.svelte';
import GiveUp from './GiveUp.svelte';
import PortFees from './PortFees.svelte';

export const giveUpTabs = { 'Give Up': GiveUp, Defaults, 'Port fees': PortFees };
