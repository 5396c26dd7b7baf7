import type { LabCalls, LabViews } from '../../../api/index.ts';
import type { HandlersFor } from './call.ts';
import type { ViewsFor } from './view.ts';

export const LAB_VIEWS: ViewsFor<LabViews> = {};

export const LAB_CALLS: HandlersFor<LabCalls> = {};
