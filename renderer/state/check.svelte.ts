import type { CommandRequest, Problem } from '../../engine/index.ts';
import { connection, host } from '../connection/connection.svelte.ts';
import { exchange } from './exchange.svelte.ts';

/** Why the exchange would not take `request` now. It asks again when the request or `market` changes. */
export function check(
  request: () => CommandRequest | undefined,
  market: () => unknown,
): { readonly problem: Problem | undefined } {
  let problem = $state.raw<Problem>();
  const circumstances = $derived.by(() => {
    const { day, lockOuts, connectionsDown } = exchange.status;
    return JSON.stringify([connection.link, day, lockOuts, connectionsDown, market()]);
  });
  // A new object whenever the answer may have changed. `day` has the market-wide halt, and the directory
  // the other halts and the Limit States.
  const question = $derived({ asked: request(), circumstances, directory: exchange.directory });

  $effect(() => {
    const { asked } = question;
    let current = true;
    if (!asked) problem = undefined;
    else {
      void host.call('check', asked).then(({ result }) => {
        if (current) problem = result?.problem;
      });
    }
    return () => (current = false);
  });

  return {
    get problem() {
      return problem;
    },
  };
}
