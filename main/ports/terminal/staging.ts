import type { StagingCalls, StagingViews } from '../../../api/index.ts';
import type { HandlersFor } from './call.ts';
import type { ViewsFor } from './view.ts';

export const STAGING_VIEWS: ViewsFor<StagingViews> = {};
export const STAGING_CALLS: HandlersFor<StagingCalls> = {};
