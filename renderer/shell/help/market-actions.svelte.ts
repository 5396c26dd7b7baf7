import { tick } from 'svelte';
import type { DirectoryClass } from '../../../api/index.ts';
import type { IsoDate, SeriesSummary } from '../../../engine/index.ts';
import { watch } from '../../connection/views.svelte.ts';
import { workspaceOrderTicket } from '../../screens/trade/ticket/order-ticket.svelte.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { screenName } from '../../state/navigation.ts';
import type { Action } from '../../state/shortcuts.svelte.ts';
import { chainChoice } from '../../trading/market/chain-choice.ts';
import { seriesMeant } from '../../trading/market/listings.svelte.ts';
import { watchSeries } from '../../trading/market/series.svelte.ts';
import { search } from './search.ts';

const SCREENS_WITH_A_CHAIN = ['Trade', 'Strategies', 'Quotes'];

function chainAction({ symbol, name }: DirectoryClass, expiration?: IsoDate): Action {
  return {
    group: 'Market',
    label: expiration ? `${symbol} ${expiration}` : `${symbol} · ${name}`,
    run() {
      chainChoice.symbol = symbol;
      if (expiration) chainChoice.expiration = expiration;
      if (!SCREENS_WITH_A_CHAIN.includes(screenName.value)) screenName.value = 'Trade';
    },
  };
}

function seriesAction(series: SeriesSummary): Action {
  return {
    group: 'Market',
    label: series.name,
    run() {
      const ticket = workspaceOrderTicket();
      chainChoice.reveal(series);
      screenName.value = 'Trade';
      ticket.choose(series.name);
      void tick().then(() => ticket.focus?.());
    },
  };
}

/**
 * The classes, expirations and series that fit what is typed. Series come from one chain: that of the class
 * typed first, at the expiration typed or else the one in view.
 */
export function searchMarket(text: () => string): () => Action[] {
  const words = $derived(text().trim().toUpperCase().split(/\s+/));
  const listed = $derived(exchange.directory.classes.find(({ symbol }) => symbol === words[0]));
  const dates = $derived(listed?.expirations ?? []);
  const expiration = $derived(
    dates.find((date) => words.includes(date)) ??
      dates.find((date) => date === chainChoice.expiration) ??
      dates[0],
  );
  const chain = watch('chain', () =>
    listed && expiration ? { class: listed.symbol, expiration } : undefined,
  );
  const spelled = watchSeries(() => seriesMeant(text()) ?? '');

  return () => {
    if (spelled.data) return [seriesAction(spelled.data)];
    const series = (chain.data?.rows ?? []).flatMap(({ call, put }) => [call ?? [], put ?? []].flat());
    const actions = [
      ...exchange.directory.classes.map((each) => chainAction(each)),
      ...(listed ? dates.map((date) => chainAction(listed, date)) : []),
      ...series.map(seriesAction),
    ];
    return search(actions, text());
  };
}
