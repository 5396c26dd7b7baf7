export type QuoteSheetViews = object;
export type QuoteSheetCalls = object;
