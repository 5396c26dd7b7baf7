import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('runs the example in docs/reference/engine-api.md, which prints what the page says', () => {
  const page = readFileSync(new URL('../../docs/reference/engine-api.md', import.meta.url), 'utf8');
  const [, program, output] = /```js\r?\n(.*?)```\s*```text\r?\n(.*?)```/s.exec(page);
  // From source, so that this needs no build.
  const input = program.replace(
    "'outcry'",
    JSON.stringify(new URL('../../engine/index.ts', import.meta.url)),
  );
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
  expect(printed).toBe(output.replaceAll('\r', ''));
});
