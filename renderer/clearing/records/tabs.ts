import Holdings from './Holdings.svelte';
import MatchedTrades from './MatchedTrades.svelte';
import OrderSearch from './OrderSearch.svelte';
import TradeSearch from './TradeSearch.svelte';

export const recordTabs = {
  Trades: TradeSearch,
  Orders: OrderSearch,
  Positions: Holdings,
  'Matched trades': MatchedTrades,
};
