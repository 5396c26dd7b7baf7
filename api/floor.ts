export interface FloorViews {}
export interface FloorCalls {}
