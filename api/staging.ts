export interface StagingViews {}
export interface StagingCalls {}
