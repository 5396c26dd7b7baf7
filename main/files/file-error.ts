import { codeOf, InputError, messageOf } from './input-error.ts';

/** A file, and the line in it where there is one to name. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

export function formatPlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** Reads `file:line: cause`, which editors and terminals turn into a link. */
export class FileError extends InputError {
  readonly place: Place;
  /** The cause alone. */
  readonly text: string;

  constructor({ file, line }: Place, text: string) {
    super('bad-file', `${formatPlace({ file, line })}: ${text}`);
    this.place = { file, line };
    this.text = text;
  }
}

export const IS_A_FOLDER = 'This is a folder, not a file.';

const SYSTEM_PROBLEMS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'Part of this path is not a folder.',
  EISDIR: IS_A_FOLDER,
  EACCES: 'Permission to use this file was denied.',
  ENOSPC: 'The disk is full.',
};

/** Puts a failure of `node:fs` in plain words. */
export function fileSystemError(file: string, error: unknown): FileError {
  return new FileError({ file }, SYSTEM_PROBLEMS[codeOf(error) ?? ''] ?? messageOf(error));
}
