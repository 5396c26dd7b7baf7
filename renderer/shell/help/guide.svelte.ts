import { tick } from 'svelte';
import { Remembered } from '../../state/remembered.svelte.ts';

const seen = new Remembered('guide-seen');

class GuideState {
  open = $state(!seen.value);
  /** Moves the keyboard's focus to the guide. The guide sets this while it is open. */
  focus: (() => void) | undefined;

  /** Opens the guide and focuses it. When it opens by itself at first start, it leaves the focus alone. */
  show(): void {
    this.open = true;
    void tick().then(() => this.focus?.());
  }

  markSeen(): void {
    seen.value = 'yes';
  }
}

export const guide = new GuideState();
