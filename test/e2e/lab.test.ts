import { expect } from 'vitest';
import { noteOn, test, textOf } from './support/fixtures.ts';

test('runs the candidates and applies one, asking before it switches protection', async ({
  terminal,
  host,
}) => {
  const { page } = terminal;
  const live = () => host.call('query', { view: 'badgeRisk', params: { user: 'LMM1' } });
  await terminal.show('Threshold lab');
  await page.getByRole('button', { name: /^Act as/ }).click();

  const third = page.getByRole('group', { name: 'Candidate C' });
  await terminal.fill(third, { Period: '31s' });
  await terminal.submit('Run', { Class: 'XYZ' });
  await noteOn(terminal, third, 'Period').toContain('1ms to 30s');
  await terminal.fill(third, { Period: '2s' });
  await terminal.press('Run');
  await textOf(page.getByRole('table', { name: 'Comparison' })).toContain('Volume 25 contracts within 2s');
  expect(
    await page
      .getByRole('img', { name: /^Marked profit/ })
      .locator('polyline')
      .count(),
  ).toBe(5);

  await terminal.press('Apply C');
  await textOf(terminal.messages).toContain('Applied to LMM1 in XYZ: Volume 25');
  await terminal.press('Apply E');
  await textOf(terminal.dialog('Switch quote protection')).toContain('every class');
  expect(JSON.stringify(await live())).toContain('"volume":25');
  await terminal.press('Switch and apply');
  await textOf(terminal.messages).toContain('Contract Limit 250');
  expect(JSON.stringify(await live())).toContain('"contractLimit":250');
});
