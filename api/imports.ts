export interface ImportViews {}
export interface ImportCalls {}
