/** All that the desktop window adds to the page, as `window.outcryDesktop`. A browser has none. */
export interface DesktopBridge {
  /** Shows a native dialog. Null if the user cancels it. */
  chooseWorkspaceFile(purpose: FilePurpose): Promise<string | null>;
}

export const FILE_PURPOSES = ['new', 'open', 'backUp', 'restore'] as const;
export type FilePurpose = (typeof FILE_PURPOSES)[number];

export const CHOOSE_FILE_CHANNEL = 'outcry:choose-workspace-file';
