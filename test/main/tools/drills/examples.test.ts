import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSetupFile } from '../../../../main/simulation/setups/setup-file.ts';
import { loadDrillFile } from '../../../../main/tools/drills/reading/load.ts';
import { STEP_NAMES } from '../../../../main/tools/drills/reading/steps.ts';
import { runDrill } from '../../../../main/tools/drills/runner.ts';
import { scratchFile } from '../../files/scratch.ts';
import { load } from './script.ts';

const drills = globSync('examples/drills/**/*.yaml').flatMap(loadDrillFile);
const sampleIn = (page) => /```yaml\r?\n(.*?)```/s.exec(readFileSync(page, 'utf8'))[1];

test.each(drills.map((drill) => [drill.title, drill]))('%s', (_title, drill) => {
  expect(runDrill(drill).failures).toEqual([]);
});

test('the examples use every step', () => {
  expect(new Set(drills.flatMap(({ steps }) => steps.map((step) => step.name)))).toEqual(new Set(STEP_NAMES));
});

test("the manual's samples work", () => {
  expect(runDrill(load(sampleIn('docs/reference/drills.md'))).failures).toEqual([]);
  expect(readSetupFile(scratchFile(sampleIn('docs/reference/setup-files.md'))).date).toBe('2026-06-01');
});
