import type { FlexCalls, FlexViews } from '../../../api/index.ts';
import type { HandlersFor } from './call.ts';
import type { ViewsFor } from './view.ts';

export const FLEX_VIEWS: ViewsFor<FlexViews> = {};
export const FLEX_CALLS: HandlersFor<FlexCalls> = {};
