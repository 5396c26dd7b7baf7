/** Export and import of one firm's configuration. `docs/reference/firm-files.md` describes the file. */

/** In Base64 it still fits one message. */
export const MAX_FIRM_FILE_KB = 180;
export const FIRM_FILE_TOO_LARGE = `A firm's set-up file may be at most ${MAX_FIRM_FILE_KB} KB.`;

export interface FirmChange {
  readonly subject: string;
  readonly before: string;
  readonly after: string;
  /** Absent when the setting changes only because the file leaves it out. */
  readonly line?: number;
  /** In words, or for a Give Up filing its date. */
  readonly effective: string;
}

export interface FirmPreview {
  readonly firm: string;
  readonly changes: readonly FirmChange[];
  /** What else applying would set off, and what stays although the file leaves it out. */
  readonly warnings: readonly string[];
  /** Identifies these changes and warnings, so that applying can tell whether the preview is out of date. */
  readonly digest: string;
}

export interface FirmFileUpload {
  readonly name: string;
  readonly base64: string;
}

export interface FirmFileCalls {
  exportFirm: { params: { readonly firm: string }; result: { readonly name: string; readonly text: string } };
  /** Changes nothing. */
  previewFirmFile: { params: FirmFileUpload; result: FirmPreview };
  /** All or nothing. Refused as `stale-preview` if the outcome is no longer the one previewed. */
  importFirmFile: { params: FirmFileUpload & { readonly digest: string }; result: FirmPreview };
}
