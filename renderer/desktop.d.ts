import type { DesktopBridge } from '../api/index.ts';

declare global {
  interface Window {
    readonly outcryDesktop?: DesktopBridge;
  }
}
