import { VENUE_PROFILES } from '../../../engine/index.ts';
import type { TabSet } from '../../parts/tab-set.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { clearingTab } from '../../state/navigation.ts';
import Authorizations from './give-up/Authorizations.svelte';
import Customers from './give-up/Customers.svelte';
import Defaults from './give-up/Defaults.svelte';
import GiveUp from './give-up/GiveUp.svelte';
import PortFees from './give-up/PortFees.svelte';
import TradedOrders from './give-up/TradedOrders.svelte';
import Holdings from './records/Holdings.svelte';
import MatchedTrades from './records/MatchedTrades.svelte';
import OrderSearch from './records/OrderSearch.svelte';
import TradeSearch from './records/TradeSearch.svelte';
import SpanReview from './review/SpanReview.svelte';
import SetUpFile from './set-up/SetUpFile.svelte';

export const CLEARING_TABS: TabSet = {
  chosen: clearingTab,
  tabs() {
    const { hasPortFees } = VENUE_PROFILES[exchange.status.venue];
    return {
      'Give Up': GiveUp,
      ...(exchange.hasFloor && { 'Floor letters': Authorizations }),
      Defaults,
      Customers,
      Allocation: TradedOrders,
      ...(hasPortFees && { 'Port fees': PortFees }),
      Trades: TradeSearch,
      Orders: OrderSearch,
      Positions: Holdings,
      'Matched trades': MatchedTrades,
      'Span review': SpanReview,
      'Set-up file': SetUpFile,
    };
  },
};
