export type LabViews = object;
export type LabCalls = object;
