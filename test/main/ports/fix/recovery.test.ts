import { describe, expect, it } from 'vitest';
import { connect } from '../../support/api-client.ts';
import { serve } from '../../support/cli.ts';
import { fixClient } from '../../support/fix-client.ts';
import { tempPath } from '../../support/temp.ts';
import { cancel, desk, lines, SERIES, single } from './desk.ts';

const lodge = (user) => ({ type: 'lodge', user, port: 'fix', cancelOnDisconnect: true });

describe('a client that goes away', () => {
  it('loses its orders when it stops heartbeating, if it so elected', async () => {
    const { logOn, send, host } = await desk();
    await send(lodge('BRA1'));
    const [fix, other] = [await logOn('BRA1', { heartbeat: 1 }), await logOn('BRB1', { heartbeat: 1 })];
    await Promise.all([fix.ask('D', single('A')), other.ask('D', single('B'))]);
    await Promise.all([fix.closed, other.closed]);
    const back = await logOn('BRA1', { seq: fix.seq });
    expect(await back.ask('2', { 7: fix.received.at(-1).seq + 1, 16: 0 })).toContainEqual(
      expect.objectContaining({
        11: 'A',
        150: '4',
        58: expect.stringMatching(/no heartbeat for 1s.*18\(d\)/),
      }),
    );
    expect(host.workspace.sequencer.exchange.inspect.openOrders()).toMatchObject([{ order: { id: 'B' } }]);
  });

  it('keeps a lodged time-out', async () => {
    const { logOn, send, host } = await desk();
    await send({ ...lodge('BRA1'), timeout: '5s' });
    await logOn('BRA1');
    expect(host.workspace.sequencer.exchange.inspect.risk.connection('BRA1 FIX socket')).toMatchObject({
      timeout: 5000,
    });
  });

  it('expires a Day order, restates a GTC order, and frees the ClOrdIDs', async () => {
    const { logOn, sell, send, terminal } = await desk();
    const fix = await logOn('BRA1');
    await fix.ask('D', single('DAY', { 38: 1, 44: '1.01' }));
    await fix.ask('D', single('LOW', { 44: '0.50' }));
    await fix.ask('D', single('A', { 59: 1 }));
    await fix.ask('G', single('B', { 41: 'A', 59: 1, 38: 9 }));
    await sell(4);
    await fix.news();
    await terminal.call('clock', { jumpTo: '18:00' });
    expect(lines(await fix.news(), 11, 150)).toEqual(['LOW 4']);
    await terminal.call('clock', { jumpTo: '2026-03-03 07:00' });
    await fix.closed;
    const next = await logOn('BRA1', { reset: true });
    expect(lines(await next.news(), 11, 150, 378, 39, 14, 151, 424, 425)).toEqual(['B D 1 1 3 6 6 0']);
    expect(lines(await next.ask('D', single('DAY')), 150)).toEqual(['0']);
    await send({ type: 'bust', trade: 1 });
    expect(lines(await next.news(), 11, 19, 38)).toEqual(['DAY 1B 1']);
    expect(lines(await next.ask('F', cancel('C', 'B')), 150, 14)).toEqual(['4 3']);
  });

  it('resumes after kill -9 with no gap and no duplicate fill', async () => {
    const path = tempPath();
    const first = await serve(path);
    const terminal = await connect(first.url);
    await terminal.send(lodge('BRA1'));
    const fix = await fixClient(first.ports.fix, 'BRA1');
    fix.send('D', single('A', { 38: 500 }));
    fix.send('G', single('B', { 41: 'A', 38: 400 }));
    await fix.settle();
    for (let sale = 0; sale < 200; sale++)
      void terminal.send({
        type: 'order',
        id: `S${sale}`,
        by: 'BRB1',
        series: SERIES,
        sell: 1,
        price: '1.00',
      });
    await fix.awaits('8', 3);
    await first.stop('SIGKILL');
    await fix.closed;

    const second = await serve(path);
    const back = await fixClient(second.ports.fix, 'BRA1', { seq: fix.seq });
    const missed = fix.received.at(-1).seq + 1;
    back.send('2', { 7: missed, 16: back.received[0].seq - 1 });
    back.send('D', single('A'));
    await back.settle();
    const all = [...fix.received, ...back.received].sort((a, b) => a.seq - b.seq);
    expect(all.map(({ seq }) => seq)).toEqual(all.map((_, index) => index + 1));
    const reports = all.filter(({ type }) => type === '8');
    const fills = reports.filter((report) => report[150] === '1');
    const trades = await (await connect(second.url)).query('orders', { user: 'BRA1' });
    expect(JSON.stringify(trades)).toContain(`"filled":${fills.length},`);
    expect(lines(fills, 11, 17, 14)).toEqual(fills.map((_, index) => `B ${index + 1}B ${index + 1}`));
    expect(lines(reports.slice(-2), 11, 150, 14, 103)).toEqual([`B 4 ${fills.length} -`, 'A 8 0 6']);
    expect(new Set(lines(reports, 17)).size).toBe(reports.length);
  });
});
