/** A problem in what the user gave: a file, a flag or a request. Its message is shown as it is, with no stack. */
export class InputError extends Error {
  /** Stable across releases, for programs. */
  readonly code: string;
  /** The key of the request whose value is wrong. */
  readonly field: string | undefined;

  constructor(code: string, message: string, field?: string) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` that Node and SQLite put on their errors. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
