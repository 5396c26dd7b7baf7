import { runDesktop } from './app.ts';

// Not awaited: Electron becomes ready only after its entry module has finished evaluating.
void runDesktop();
