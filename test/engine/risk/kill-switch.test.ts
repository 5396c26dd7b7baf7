import { describe, expect, it } from 'vitest';
import { ABC, Practice } from '../../support/practice.ts';

const kill = (x, by, users = [by], port = undefined) => x.send({ type: 'killSwitch', by, users, port });
const [CANCELLED, BLOCKED] = ['kill-switch §17(a)(1)', 'kill-switch §17(a)(2)'];

describe('the Kill Switch (§17)', () => {
  it("cancels every order of the user, and not its colleague's", () => {
    const x = new Practice();
    x.buy('A', 5, 1, { tif: 'gtc' });
    x.buy('B', 50, 1, { display: 5, series: ABC, port: 'otto' });
    x.buy('S', 5, undefined, { stop: 2 });
    x.buy('KEPT', 1, 1, { by: 'BRA2' });
    expect(kill(x, 'BRA1')).toEqual([
      `A cancelled 5: ${CANCELLED}`,
      `B cancelled 50: ${CANCELLED}`,
      `S cancelled 5: ${CANCELLED}`,
      'kill-switch notice to BRA1',
      'bbo 1@1.00 × none',
      'bbo none × none',
    ]);
    expect(x.buy('C', 1, 1)).toEqual([`C rejected: ${BLOCKED}`]);
    expect(x.buy('D', 1, 1, { by: 'BRA2' })[0]).toBe('D accepted');
  });

  it('leaves quotes, and blocks orders through SQF', () => {
    const x = new Practice();
    x.quote('MMA1', '1@1.00', '1@1.20');
    expect(kill(x, 'MMA1')).toEqual(['kill-switch notice to MMA1']);
    expect(x.quote('MMA1', '2@1.00', '2@1.20').at(-1)).toBe('bbo 2@1.00 × 2@1.20');
    expect(x.buy('A', 1, 1, { by: 'MMA1', port: 'sqf', tif: 'ioc' })).toEqual([`A rejected: ${BLOCKED}`]);
  });

  it('can be pulled for a colleague, and again without harm', () => {
    const x = new Practice();
    const notices = ['kill-switch notice to BRA2', 'kill-switch notice to BRA1'];
    const since = x.exchange.now;
    expect(kill(x, 'BRA1', ['BRA2', 'BRA2'], 'otto')).toEqual(notices);
    x.at('11:00');
    expect(kill(x, 'BRA1', ['BRA2'])).toEqual(notices);
    expect(x.inspect.lockOuts()).toMatchObject([{ user: 'BRA2', since }]);
  });

  it.each([
    [['BRA1', 'BRB1'], 'fix', 'other-firm §17(a)'],
    [['BRA1', 'NOBODY'], 'fix', 'unknown-user'],
    [['BRA1'], 'sqf', 'port §17(a)(1)'],
  ])('refuses all of a request for %j through %s', (users, port, why) => {
    const x = new Practice();
    x.buy('A', 1, 1);
    expect(kill(x, 'BRA1', users, port)).toEqual([`refused: ${why}`]);
    expect([x.openIds(), x.inspect.lockOuts()]).toEqual([['A'], []]);
  });

  it('holds overnight and through a restart, until re-entry', () => {
    const x = new Practice();
    kill(x, 'BRA1');
    x.at('2026-03-03 10:00');
    x.restart();
    expect(x.buy('A', 1, 1)).toEqual([`A rejected: ${BLOCKED}`]);
    expect(x.send({ type: 'reenable', user: 'BRA1' })).toEqual([
      'BRA1 re-entered after kill-switch',
      'reentry notice to BRA1',
    ]);
    x.restart();
    expect(x.buy('B', 1, 1)[0]).toBe('B accepted');
    expect(x.send({ type: 'reenable', user: 'BRA1' })).toEqual(['refused: not-locked-out']);
  });

  it.each([
    [true, ['BRA1', 'BRC', 'BRA2', 'BRC']],
    [false, ['BRA1', 'BRA2']],
  ])("tells a Clearing Member of a firm's re-entry if it asked: %s", (clearingNotices, told) => {
    const x = new Practice();
    x.send({ type: 'firm', id: 'BRA', clearingMember: 'BRC', clearingNotices });
    kill(x, 'BRA1', ['BRA1', 'BRA2']);
    const notices = x.send({ type: 'reenable', firm: 'BRA' }).filter((line) => line.includes('notice'));
    expect(notices).toEqual(told.map((to) => `reentry notice to ${to}`));
  });
});
