import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadDrillFile } from '../../../main/drills/load.ts';
import { runDrill } from '../../../main/drills/runner.ts';
import { STEP_NAMES } from '../../../main/drills/steps.ts';
import { readSetupFile } from '../../../main/setups/setup-file.ts';
import { scratchFile } from '../files/scratch.ts';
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
  expect(runDrill(load(sampleIn('docs/drills.md'))).failures).toEqual([]);
  expect(readSetupFile(scratchFile(sampleIn('docs/setup-files.md'))).date).toBe('2026-06-01');
});
