import { tick } from 'svelte';
import { Remembered } from '../../state/remembered.svelte.ts';

const seen = new Remembered('guide-seen');

class GuideState {
  open = $state(!seen.value);
  /** Set by the guide while it is on show. */
  focus: (() => void) | undefined;

  /** Only a guide that was asked for takes the keyboard. */
  show(): void {
    this.open = true;
    void tick().then(() => this.focus?.());
  }

  markSeen(): void {
    seen.value = 'yes';
  }
}

export const guide = new GuideState();
