import type { ImportCalls, ImportViews } from '../../../api/index.ts';
import type { HandlersFor } from './call.ts';
import type { ViewsFor } from './view.ts';

export const IMPORT_VIEWS: ViewsFor<ImportViews> = {};
export const IMPORT_CALLS: HandlersFor<ImportCalls> = {};
