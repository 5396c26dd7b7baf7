import { expect, test } from 'vitest';
import { holdingsOf } from '../../../../main/journal/reports.ts';
import { openWorkspace, SERIES } from '../../../main/support/workspace.ts';

test('a cabinet trade at zero clears as a position that cost nothing', async () => {
  const { workspace, send } = openWorkspace();
  const sides = { id: 'A', by: 'FLR1', sell: 40, position: 'close', crowd: [{ by: 'MMA1', size: 40 }] };
  await send({ type: 'cross', mechanism: 'floor', series: SERIES, price: 0, cabinet: true, ...sides });
  expect(holdingsOf(workspace, {})).toMatchObject([
    { firm: 'FLR', position: -40, cash: expect.closeTo(0) },
    { firm: 'MMA', position: 40, cash: expect.closeTo(0) },
  ]);
});
