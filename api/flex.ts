export interface FlexViews {}
export interface FlexCalls {}
