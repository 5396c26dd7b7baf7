import { setImmediate } from 'node:timers/promises';

/** Hands out `items` a slice at a time, and lets the exchange and the terminal run in between. */
export async function* inSlices<Item>(items: readonly Item[], size = 500): AsyncGenerator<Item[]> {
  for (let at = 0; at < items.length; at += size) {
    yield items.slice(at, at + size);
    await setImmediate();
  }
}
