export interface Toast {
  readonly id: number;
  readonly text: string;
  readonly tone?: 'bad';
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 3;

export const toasts = $state<Toast[]>([]);
let lastId = 0;

/** A toast about a problem stays until it is dismissed, or newer toasts push it out. */
export function toast(text: string, tone?: 'bad'): void {
  const id = ++lastId;
  toasts.push({ id, text, tone });
  if (toasts.length > MOST_SHOWN) toasts.shift();
  if (!tone) setTimeout(() => dismiss(id), SHOWN_MS);
}

export function dismiss(id: number): void {
  const index = toasts.findIndex((each) => each.id === id);
  if (index >= 0) toasts.splice(index, 1);
}
