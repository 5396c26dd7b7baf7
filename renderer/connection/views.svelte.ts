import type { ViewData, ViewName, ViewParams } from '../../api/index.ts';
import type { Problem } from '../../engine/index.ts';
import type { Answer } from './client.ts';
import { host } from './connection.svelte.ts';

export interface Watched<Data> {
  /** Undefined until the host has answered. */
  readonly data: Data | undefined;
  readonly problem: Problem | undefined;
}

export function query<Name extends ViewName>(
  view: Name,
  params: ViewParams<Name>,
): Promise<Answer<ViewData<Name>>> {
  return host.call('query', { view, params }) as Promise<Answer<ViewData<Name>>>;
}

/**
 * Keeps a view current while the calling component lives. It watches nothing while `params` gives
 * undefined.
 */
export function watch<Name extends ViewName>(
  view: Name,
  params: () => ViewParams<Name> | undefined,
): Watched<ViewData<Name>> {
  const request = $derived(JSON.stringify(params() ?? null));
  // Paging is no part of the subject, so a list stays on screen while more of it loads.
  // When the subject changes, as to another user or series, the old rows must go at once.
  const subject = $derived(
    JSON.stringify({ ...params(), limit: undefined, from: undefined, count: undefined }),
  );
  let latest = $state.raw<{ subject: string; answer: Answer<unknown> }>();
  const answer = $derived(latest?.subject === subject ? latest.answer : undefined);

  $effect(() => {
    const asked = JSON.parse(request) as object | null;
    const about = subject;
    if (asked) return host.watch({ view, params: asked }, (answer) => (latest = { subject: about, answer }));
    latest = undefined;
    return undefined;
  });

  return {
    get data() {
      return answer?.result as ViewData<Name> | undefined;
    },
    get problem() {
      return answer?.problem;
    },
  };
}
