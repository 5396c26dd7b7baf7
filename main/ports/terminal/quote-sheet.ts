import type { QuoteSheetCalls, QuoteSheetViews } from '../../../api/index.ts';
import type { HandlersFor } from './call.ts';
import type { ViewsFor } from './view.ts';

export const QUOTE_SHEET_VIEWS: ViewsFor<QuoteSheetViews> = {};

export const QUOTE_SHEET_CALLS: HandlersFor<QuoteSheetCalls> = {};
