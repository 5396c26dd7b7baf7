import type { Instant } from '../../engine/index.ts';
import { connection } from '../connection/connection.svelte.ts';
import { exchange } from './exchange.svelte.ts';

const TICK_MS = 200;

/**
 * The exchange clock, kept current while the calling component lives. It stops while the host is
 * disconnected.
 */
export function ticking(): { readonly now: Instant } {
  let now = $derived(exchange.now());

  $effect(() => {
    if (connection.link !== 'connected') return;
    const timer = setInterval(() => (now = exchange.now()), TICK_MS);
    return () => clearInterval(timer);
  });

  return {
    get now() {
      return now;
    },
  };
}
