/** Keeps the window to the terminal's page. The numbers are those of Electron's security checklist. */
import type { Event, Session, WebContents } from 'electron';

/** Checklist items 12 to 14. Reloading counts as navigation, so the terminal's own address is let through. */
export function confine(contents: WebContents, url: string): void {
  const stayOnPage = (event: Event<{ url: string; isMainFrame: boolean }>): void => {
    if (event.url !== url || !event.isMainFrame) event.preventDefault();
  };
  contents.on('will-frame-navigate', stayOnPage);
  contents.on('will-navigate', stayOnPage);
  contents.on('will-redirect', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}

/** Checklist item 5. Electron grants whatever has no handler, and some web APIs only check and never ask. */
export function limitPermissions(session: Session): void {
  // The page's WebSocket goes to loopback. Copying a recap writes to the clipboard, which the page may never read.
  // Printing and downloads need no permission.
  const isGranted = (permission: string): boolean =>
    ['loopback-network', 'clipboard-sanitized-write'].includes(permission);
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(isGranted(permission)));
  session.setPermissionCheckHandler((_contents, permission) => isGranted(permission));
}
