import { Remembered } from '../../state/remembered.svelte.ts';

/** The basket on show, which is also where the Stage buttons put a ticket. */
export const basketName = new Remembered('basket', 'My tickets');
