import type { RehearsalCalls, RehearsalViews } from '../../../api/index.ts';
import type { HandlersFor } from './call.ts';
import type { ViewsFor } from './view.ts';

export const REHEARSAL_VIEWS: ViewsFor<RehearsalViews> = {};

export const REHEARSAL_CALLS: HandlersFor<RehearsalCalls> = {};
