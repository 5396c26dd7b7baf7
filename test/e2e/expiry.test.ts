import { CALL, order, quote, rowsOf, test } from './support/fixtures.ts';

test('shows the stock that an expired call became, and where it came from', async ({ terminal, host }) => {
  await host.send(quote('MMA1', '20@1.00', '20@1.20'), order('BRA1', { id: 'A', buy: 10, price: '1.20' }), {
    type: 'underlying',
    class: 'XYZ',
    bid: '52.99',
    ask: '53.01',
  });
  await terminal.actAs('BRA1');
  await terminal.show('Trade', 'Positions');
  await rowsOf(terminal, 'Positions').toMatchObject([{ Net: 'Long 10' }]);
  await host.call('clock', { jumpTo: '2026-03-20 16:01' });
  const rows = [
    { Series: 'XYZ stock', Net: 'Long 1,000', 'At expiry': `Bought 1,000 on exercise of ${CALL}` },
    { Series: CALL, Net: 'Flat', 'At expiry': 'Exercised: bought 1,000 XYZ at 50.00' },
  ];
  await rowsOf(terminal, 'Positions').toMatchObject(rows);
  await terminal.show('Clearing', 'Positions');
  await rowsOf(terminal, 'Positions').toMatchObject([
    { Net: 'Long 1,000' },
    { Net: 'Flat', 'Marked at': 'Exercised' },
  ]);
  await rowsOf(terminal, 'Stock delivered at expiry').toMatchObject([
    { 'Stock delivered': 'Bought 1,000 XYZ at 50.00', By: 'Exercise of 10', Series: CALL },
  ]);
  await rowsOf(terminal, 'Totals').toMatchObject([{ Cash: '-$51,200.00', 'Profit or loss': '$1,800.00' }]);
});
