/** What the FLEX forms share. */
import type { DirectoryUser } from '../../../../api/index.ts';
import type { CommandRequest, FlexPreview, Problem, Side } from '../../../../engine/index.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { optionsFrom } from '../../../parts/options.ts';
import { exchange } from '../../../state/exchange.svelte.ts';
import { toast } from '../../../state/toasts.svelte.ts';

export const SIDE_OPTIONS = optionsFrom<Side>({ buy: 'Buy', sell: 'Sell' });

export const floorUsers = (): DirectoryUser[] =>
  exchange.directory.users.filter(({ role }) => role !== 'order-entry');

export const freshId = (): string => `FX-${crypto.randomUUID().slice(0, 6).toUpperCase()}`;

/** Returns why it was refused or rejected, if it was. */
export async function send(request: CommandRequest, report: string): Promise<Problem | undefined> {
  const { result, problem } = await host.call('command', request);
  const whyNot = problem ?? result.events.find((event) => event.type === 'rejected')?.reason;
  if (!whyNot) toast(report);
  return whyNot;
}

/** Keeps asking what would come of the request. `circumstances` is whatever else may change the answer. */
export function watchPreview(
  request: () => CommandRequest | undefined,
  circumstances: () => unknown,
): { readonly current: FlexPreview } {
  let current = $state.raw<FlexPreview>({});
  const standing = $derived(JSON.stringify([exchange.status.day, exchange.status.lockOuts, circumstances()]));
  const question = $derived({ asked: request(), standing, directory: exchange.directory });

  $effect(() => {
    const { asked } = question;
    let latest = true;
    if (asked) {
      void host.call('previewFlex', asked).then(({ result }) => {
        if (latest) current = result ?? {};
      });
    } else current = {};
    return () => (latest = false);
  });

  return {
    get current() {
      return current;
    },
  };
}
