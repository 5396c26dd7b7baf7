import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runDrills } from '../../../../main/app/cli/run.ts';
import { scratchFile } from '../../files/scratch.ts';
import { CALL, script } from './script.ts';

const passing = () => scratchFile(`title: Holds\n${script('expect: {state: open}')}`);
const failing = () => scratchFile(`title: "P&L <\\"b\\">\\uFFFF"\n${script('expect: {bbo: {bid: 1@1}}')}`);
const unreadable = () => scratchFile(script('wait: soon'));

function run(files, options = {}) {
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    const code = runDrills(files, options);
    const [out, err] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
    return { code, out, err };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test('exits 0 when everything holds', () => {
  const file = passing();
  expect(run([file])).toEqual({
    code: 0,
    out: `${file}\n  ok    Holds\n\n1 drill: 1 passed, 0 failed\n`,
    err: '',
  });
});

test('exits 1 with the line, the expected and the actual', () => {
  const file = failing();
  const { code, out } = run([file, passing()]);
  expect(code).toBe(1);
  expect(out).toContain(
    `${file}:4: bbo bid in ${CALL}\n          expected: 1@1.00\n          actual:   none\n`,
  );
  expect(out).toContain('2 drills: 1 passed, 1 failed');
});

test('exits 2, names every bad file and runs nothing', () => {
  const file = unreadable();
  expect(run([passing(), file, 'gone.yaml'])).toEqual({
    code: 2,
    out: '',
    err: `${file}:3: "wait" must be a duration such as 500ms, 15s or 16m, not "soon".\ngone.yaml: There is no such file.\n`,
  });
});

test('--json prints one document', () => {
  const files = [passing(), failing()];
  expect(JSON.parse(run(files, { json: true }).out)).toMatchObject({
    ok: false,
    passed: 1,
    failed: 1,
    drills: [
      { title: 'Holds', file: files[0], line: 1, ok: true, failures: [] },
      { ok: false, failures: [{ line: 4, expected: '1@1.00', actual: 'none' }] },
    ],
    errors: [],
  });
});

test('--json also reports unreadable input', () => {
  const file = unreadable();
  const { code, out } = run([file], { json: true });
  expect(code).toBe(2);
  expect(JSON.parse(out)).toMatchObject({ ok: false, drills: [], errors: [{ file, line: 3 }] });
});

test("--junit counts the drills and escapes users' text", () => {
  const junit = `${dirname(passing())}/reports/drills.xml`;
  expect(run([passing(), failing()], { junit }).code).toBe(1);
  const xml = readFileSync(junit, 'utf8');
  expect(xml).toContain('<testsuites name="outcry" tests="2" failures="1" errors="0">');
  expect(xml).toContain('<testcase name="P&amp;L &lt;&quot;b&quot;&gt;\ufffd"');
  expect(xml).toContain(`<failure message="bbo bid in ${CALL}: expected 1@1.00, actual none">`);
});

test('--junit replaces an old report when the input is unreadable', () => {
  const junit = scratchFile('stale', 'drills.xml');
  expect(run([unreadable()], { junit }).code).toBe(2);
  expect(readFileSync(junit, 'utf8')).toMatch(/errors="1">.*<error message="&quot;wait&quot; must be/s);
});

test('--junit never overwrites a drill', () => {
  const junit = passing();
  expect(run([passing()], { junit })).toMatchObject({
    code: 2,
    err: expect.stringContaining('like a drill'),
  });
  expect(readFileSync(junit, 'utf8')).toContain('title: Holds');
});

test('exits 2 when the report cannot be written', () => {
  const file = passing();
  expect(run([file], { junit: dirname(file) })).toMatchObject({
    code: 2,
    err: expect.stringContaining('The report cannot be written.'),
  });
});
