import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** So that the set-up's garbage is not collected on the measured time. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}
