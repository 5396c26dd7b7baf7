import { expect, it } from 'vitest';
import { formatInstant } from '../../../../engine/index.ts';
import { PORT_MESSAGE_VIEWS } from '../../../../main/terminal/features/port-messages.ts';
import { CALL, cents, exchange } from './support.ts';

async function listening() {
  const market = await exchange();
  const { workspace, sqf, quote } = market;
  const client = await sqf('LMM1');
  await client.block(quote(100, 120));
  const wait = () =>
    workspace.setClock({ jumpTo: formatInstant(workspace.exchange.now + 2000).slice(0, 19) });
  return { ...market, client, wait };
}

it('marks a solicitation as all-or-none', async () => {
  const { client, send } = await listening();
  const terms = { id: 's', by: 'BRA1', series: CALL, buy: 500, price: '1.10' };
  await send({ type: 'cross', mechanism: 'solicitation', ...terms, contra: { id: 'c', capacity: 'firm' } });
  expect(await client.awaits('NA')).toMatchObject([{ AuctionType: 'S', ExecFlag: '1', Volume: 500 }]);
});

it('tells of a Route Timer without the reserve size or the firm', async () => {
  const { client, send, order } = await listening();
  await send({ type: 'away', series: CALL, bid: '10 @ 1.00', ask: '10 @ 1.10' });
  await order('buy', 30, '1.15', { route: 'srch', display: 5 });
  expect(await client.awaits('NA')).toMatchObject([
    { AuctionType: 'I', AuctionId: 0, Side: 'B', Price: cents(110), Volume: 5, FirmId: '', Capacity: 'C' },
  ]);
});

it('tells of an opening imbalance', async () => {
  const { client, send, order, quote, wait } = await listening();
  await send({ type: 'halt', series: CALL });
  await order('buy', 30, '2.00');
  await client.block(quote(100, 120));
  await send({ type: 'resume', series: CALL });
  await wait();
  const [first] = await client.awaits('NA');
  expect(first).toMatchObject({ AuctionType: 'O', AuctionEvent: 'S', Side: 'B', FirmId: '' });
  expect([first.MatchedVolume, first.Volume]).toEqual([10, 20]);
});

it("leaves a message's time out of its row in the Journal", async () => {
  const { workspace } = await listening();
  const rows = PORT_MESSAGE_VIEWS.portMessages({ workspace }, { limit: 50 }).read();
  expect(rows.find(({ name }) => name === 'Underlying Permission').summary).toMatch(/^Badge: LMM1/);
});
