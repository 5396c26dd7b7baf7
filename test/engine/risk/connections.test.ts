import { describe, expect, it } from 'vitest';
import { ABC, Practice, XYZ } from '../../support/practice.ts';

const connect = (x, id, port, keys = {}) => x.send({ type: 'connect', id, by: 'MMA1', port, ...keys });
const signal = (x, type, id = 'C') => x.send({ type, id });

describe('loss of communication (§18)', () => {
  it.each([
    ['sqf', undefined, 15_000],
    ['otto', undefined, 15_000],
    ['fix', undefined, 30_000],
    ['otto', '100ms', 100],
  ])('%s with a time-out of %s logs off after exactly %i ms', (port, timeout, ms) => {
    const x = new Practice();
    connect(x, 'C', port, { timeout });
    signal(x, 'silence');
    expect(x.wait(ms - 1)).toEqual([]);
    signal(x, 'heartbeat');
    expect(x.wait(ms)).toEqual([]);
    signal(x, 'silence');
    expect(x.wait(ms - 1)).toEqual([]);
    expect(x.wait(1)).toEqual(['C logged-off', 'logoff notice to MMA1']);
  });

  it('does not take a second silence for a heartbeat', () => {
    const x = new Practice();
    connect(x, 'C', 'sqf');
    signal(x, 'silence');
    x.wait(10_000);
    signal(x, 'silence');
    expect(x.wait(5000)).toContain('C logged-off');
  });

  it.each([
    ['fix', true, ['OTHER']],
    ['otto', true, ['OTHER']],
    ['fix', false, ['A', 'OTHER']],
    ['otto', undefined, ['A', 'OTHER']],
  ])('a %s loss with cancellation %s leaves %j, and the quotes', (port, cancelOnDisconnect, left) => {
    const x = new Practice();
    for (const id of ['C', 'D']) connect(x, id, port, { cancelOnDisconnect });
    x.quote('MMA1', '1@1.00', '1@1.20');
    x.buy('A', 1, 0.5, { by: 'MMA1', connection: 'C' });
    x.buy('OTHER', 1, 0.5, { by: 'MMA1', connection: 'D' });
    x.replace('A', { price: 0.6, connection: 'D' });
    signal(x, 'drop');
    expect([x.openIds(), x.bbo()]).toEqual([left, '1@1.00 × 1@1.20']);
    expect(x.buy('B', 1, 1, { by: 'MMA1', connection: 'C' })[0]).toMatch(/^B rejected: logged-off/);
  });

  it("an SQF loss takes all that badge's quotes, and nothing else", () => {
    const x = new Practice();
    for (const id of ['C', 'D']) connect(x, id, 'sqf');
    const quote = (series, connection) =>
      x.send({ type: 'quote', by: 'MMA1', series, bid: '1@1.00', ask: '1@1.20', connection });
    quote(XYZ, 'C');
    quote(ABC, 'D');
    x.quote('MMA2', '2@0.90', '2@1.30');
    x.buy('A', 1, 0.5, { by: 'MMA1' });
    signal(x, 'drop');
    expect([x.bbo(), x.bbo(ABC), x.openIds()]).toEqual(['2@0.90 × 2@1.30', 'none × none', ['A']]);
    expect(quote(XYZ, 'C')).toEqual(['MMA1 quote rejected: logged-off §18(b)']);
    expect(quote(XYZ, 'D').at(-1)).toBe('bbo 1@1.00 × 1@1.20');
  });

  it('a lodged time-out persists until a session chooses its own, which lasts for that session', () => {
    const x = new Practice();
    x.send({ type: 'lodge', user: 'MMA1', port: 'otto', timeout: '2s', cancelOnDisconnect: true });
    const sessions = [undefined, undefined, '5s', undefined].map((timeout) => {
      x.restart();
      connect(x, 'C', 'otto', { timeout });
      signal(x, 'drop');
      const used = x.inspect.risk.connection('C');
      return `${used.timeout} ${used.timeoutFrom} ${used.cancelOnDisconnect}`;
    });
    expect(sessions).toEqual([
      '2000 lodged true',
      '2000 lodged true',
      '5000 session true',
      '15000 default true',
    ]);
  });

  it.each([[false], [true]])('time-outs that fall together go in order of id, restored: %s', (restored) => {
    const x = new Practice();
    for (const id of ['B', 'A', 'C']) {
      connect(x, id, 'fix');
      signal(x, 'silence', id);
    }
    if (restored) x.restart();
    expect(x.wait(30_000).filter((line) => line.endsWith('off'))).toEqual([
      'A logged-off',
      'B logged-off',
      'C logged-off',
    ]);
  });

  it.each([
    [{ id: 'D', port: 'sqf', cancelOnDisconnect: false }, 'not-optional §18(e)'],
    [{ id: 'D', port: 'sqf', by: 'BRA1' }, 'port §7, Supp. .03(C)'],
    [{}, 'connected'],
    [{ by: 'MMA2' }, 'other-user'],
    [{ port: 'otto' }, 'wrong-port'],
  ])('refuses to connect %j', (keys, why) => {
    const x = new Practice();
    connect(x, 'C', 'fix');
    expect(connect(x, 'C', 'fix', keys)).toEqual([`refused: ${why}`]);
  });
});
