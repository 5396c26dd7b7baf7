import { expect, onTestFinished, test, vi } from 'vitest';
import { formatPrice, INCREMENT_SCHEMES, validWidthAt } from '../../../engine/index.ts';
import { Workspace } from '../../../main/host/workspace.ts';
import { pricesAround } from '../../../main/simulation/market/seeded-market.ts';
import { demoSetup } from '../../../main/simulation/setups/named-setup.ts';
import { commandOf } from '../../../main/simulation/setups/setup.ts';
import { Importer } from '../../../main/terminal/features/imports.ts';
import { scratchFolder } from '../tools/imports/support.ts';

const [NEAR, WIDE, NO_BID, NO_OFFER] = [30, 10, 60, 35].map((strike) => `GIZ 2026-04-17 ${strike} C`);
const MODELLED = 'XYZ 2026-03-20 50 C';
const CHAIN = `Option,Bid,Ask,Underlying price
${NEAR},2.10,2.20,31\n${WIDE},18,26,31\n${NO_BID},0,0.50,31\n${NO_OFFER},0.40,0,31\n${MODELLED},7.00,7.10,56`;
const AT_THE_FILE = ['2.10 2.20', '19.50 24.50', '- 0.50', '0.40 0.65', '7.00 7.10'];

async function seededDemo() {
  // The exchange's time seeds the dice, so it must not follow the real clock.
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance', 'Date'] });
  const path = `${scratchFolder()}/demo.outcry`;
  const events = [];
  const open = () => {
    const opened = Workspace.open(path, () => demoSetup('2026-03-02'));
    opened.sequencer.on('committed', (applied) => events.push(...applied.flatMap((each) => each.events)));
    return opened;
  };
  const desk = {
    events,
    workspace: open(),
    restart() {
      desk.workspace.close();
      desk.workspace = open();
    },
    run(steps) {
      for (let step = 0; step < steps; step++) {
        desk.workspace.sequencer.flush();
        vi.advanceTimersByTime(250);
      }
      desk.workspace.sequencer.flush();
    },
    quoted: () =>
      [NEAR, WIDE, NO_BID, NO_OFFER, MODELLED].map((name) => {
        const { inspect } = desk.workspace.exchange;
        const { bid, ask } =
          inspect.quotes('SLM1', name.slice(0, 3)).find(({ series }) => series === name) ?? {};
        return [bid, ask].map((side) => (side ? formatPrice(side.price) : '-')).join(' ');
      }),
  };
  onTestFinished(() => {
    desk.workspace.close();
    vi.useRealTimers();
  });
  const importer = new Importer();
  await importer.run(importer.receive(undefined, 'chain.csv', Buffer.from(CHAIN)), {}, desk.workspace);
  desk.run(10);
  return desk;
}

const faults = (events) => events.filter(({ type }) => /refused|rejected/i.test(type));

test("simulated Market Makers quote an imported chain at the file's prices, and again once traded with", async () => {
  const { workspace, run, quoted, events } = await seededDemo();
  const { inspect } = workspace.exchange;
  // The whole offer, since a part of it may go to the other Market Makers alone.
  const { size } = inspect.series(NEAR).ask;
  const trades = await workspace.send(
    commandOf({ type: 'order', id: 'A', by: 'BRA1', series: NEAR, buy: size, price: '2.20' }),
  );
  expect(trades.filter(({ type }) => type === 'trade')).toContainEqual(
    expect.objectContaining({ price: 22_000, sell: expect.objectContaining({ user: 'SLM1' }) }),
  );
  run(3);
  expect(quoted()).toEqual(AT_THE_FILE);
  expect(inspect.series(MODELLED).nbbo).toMatchObject({ bid: { price: 70_000 }, ask: { price: 71_000 } });
  expect(inspect.classes().find(({ symbol }) => symbol === 'XYZ').underlying.bid).toBe(560_000);
  expect(faults(events)).toEqual([]);
  expect(
    events.filter(
      ({ type, buy, sell }) =>
        type === 'trade' && ![buy, sell].some(({ capacity }) => capacity === 'customer'),
    ),
  ).toEqual([]);
});

test('the prices outlive the close and a restart, and every series opens the next day', async () => {
  const desk = await seededDemo();
  await desk.workspace.setClock({ jumpTo: '19:00' });
  desk.restart();
  await desk.workspace.setClock({ jumpTo: '2026-03-03 09:29' });
  desk.run(3);
  await desk.workspace.setClock({ jumpTo: '09:31' });
  desk.run(3);
  expect(desk.quoted()).toEqual(AT_THE_FILE);
  expect(desk.workspace.exchange.inspect.series(WIDE).state).toBe('open');
});

test.for(INCREMENT_SCHEMES)(
  'an opening quote in a %s class is of valid width, and crosses no price of the file',
  (increments) => {
    const prices = [0, 0.05, 0.3, 1.9, 2, 2.1, 2.95, 3, 4.8, 5, 5.2, 9.9, 10.3, 19.8, 21, 60].map((each) =>
      Math.round(each * 10_000),
    );
    for (const least of prices) {
      for (const most of prices.filter((each) => each > least)) {
        const seed = { bid: least ? { price: least } : undefined, ask: { price: most } };
        const { bid, ask } = pricesAround(seed, { increments }, true, 1);
        expect([bid < ask, ask - bid <= validWidthAt(bid), bid < most, ask > least]).not.toContain(false);
      }
    }
  },
);
