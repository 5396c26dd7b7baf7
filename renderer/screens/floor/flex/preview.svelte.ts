import type { CommandRequest, FlexPreview } from '../../../../engine/index.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { exchange } from '../../../state/exchange.svelte.ts';

/** Keeps asking what would come of the request. `circumstances` is whatever else may change the answer. */
export function preview(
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
