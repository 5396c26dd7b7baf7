import type {
  CommandRequest,
  FlexClassSummary,
  FlexLimit,
  FlexPosition,
  FlexPreview,
  FlexRequest,
} from '../engine/index.ts';

export interface FlexRequestRow extends FlexRequest {
  /** Given during the response period, rounded up. */
  readonly secondsLeft?: number;
}

export interface FlexViews {
  flexClasses: { params: Record<string, never>; data: readonly FlexClassSummary[] };
  /** Newest first. */
  flexRequests: { params: Record<string, never>; data: readonly FlexRequestRow[] };
  flexPositions: {
    params: Record<string, never>;
    data: { readonly positions: readonly FlexPosition[]; readonly limits: readonly FlexLimit[] };
  };
}

export interface FlexCalls {
  /** What would come of a `flexOrder`, `flexResponse` or `flexCabinet`. Nothing changes. */
  previewFlex: { params: CommandRequest; result: FlexPreview };
}
