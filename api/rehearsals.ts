export type RehearsalViews = object;
export type RehearsalCalls = object;
