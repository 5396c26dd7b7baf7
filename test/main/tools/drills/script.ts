import { loadDrillText } from '../../../../main/tools/drills/reading/load.ts';
import { runDrill } from '../../../../main/tools/drills/runner.ts';

export const CALL = 'XYZ 2026-03-20 50 C';
export const PUT = 'XYZ 2026-03-20 50 P';

/** A drill's text, with its first step on line 3. */
export function script(...steps) {
  return [`series: ${CALL}`, 'steps:', ...steps.map((step) => `  - ${step}`)].join('\n');
}

export function load(text) {
  return loadDrillText(text, 'drill.yaml')[0];
}

export function failuresOf(...steps) {
  return runDrill(load(script(...steps))).failures;
}
