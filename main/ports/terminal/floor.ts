import type { FloorCalls, FloorViews } from '../../../api/index.ts';
import type { HandlersFor } from './call.ts';
import type { ViewsFor } from './view.ts';

export const FLOOR_VIEWS: ViewsFor<FloorViews> = {};
export const FLOOR_CALLS: HandlersFor<FloorCalls> = {};
