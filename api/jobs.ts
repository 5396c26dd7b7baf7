/** Following and cancelling a call that the host works on away from its trading thread. */

/** In rows. `total` is 0 while it is not known. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** Each takes the `ref` of an unanswered call on the same connection. */
export interface JobCalls {
  /** Null if that call has been answered, or is no job. */
  progress: { params: { readonly ref: number }; result: Progress | null };
  /** The cancelled call is answered with the error `cancelled`, unless it had begun to make its changes. */
  cancel: { params: { readonly ref: number }; result: null };
}
