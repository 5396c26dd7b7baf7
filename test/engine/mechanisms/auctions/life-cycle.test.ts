import { describe, expect, it } from 'vitest';
import { legging } from '../../../support/complex.ts';
import { CUSTOMER, single, spread } from './scene.ts';

const MECHANISMS = [
  ['pixl', 'phlx'],
  ['pim', 'mrx'],
  ['facilitation', 'phlx'],
  ['solicitation', 'mrx'],
];

describe.each([
  ['a series', single],
  ['a strategy', spread],
])('in %s', (_, scene) => {
  describe.each(MECHANISMS)('%s in flight', (mechanism, venue) => {
    const runsOn = mechanism === 'pixl' || mechanism === 'pim';

    function running(prepare = (x) => x, terms = {}) {
      const x = scene(venue);
      prepare(x);
      x.start(mechanism, 500, 1.1, terms);
      x.respond('R', 500, 1.05, CUSTOMER);
      return x;
    }

    function expectWithdrawal(x) {
      if (runsOn) expect(x.finish()).toEqual(['R 500@1.05']);
      else expect(x.result().filled).toBe(0);
      expect(x.openIds()).toEqual([]);
    }

    it('shows nobody a response', () => {
      const x = running();
      const before = x.running();
      expect(x.respond('S', 10, 1.04)).toEqual(['S accepted']);
      expect(x.running()).toEqual(before);
    });

    it('ends in a halt, which rejects the next', () => {
      const x = running();
      x.ofClass('halt');
      expect(x.awards()).toEqual([mechanism === 'pixl' ? 'I 500@1.10' : 'nothing: halt']);
      expect(x.openIds()).toEqual([]);
      expect(x.start(mechanism, 500, 1.1, { id: 'B' })).toMatch('B rejected: halt');
    });

    it('is allocated at the close', () => {
      const x = running((each) => [each.at('15:59:59'), each.wait(950)]);
      x.wait(50);
      expect(x.awards()).toEqual(['R 500@1.05']);
    });

    it("meets the initiator's Kill Switch", () => {
      const x = running();
      x.send({ type: 'killSwitch', by: 'BRA1', users: ['BRA1'] });
      expectWithdrawal(x);
    });

    it("meets the loss of the initiator's connection", () => {
      const connect = { type: 'connect', id: 'ONE', by: 'BRA1', port: 'fix', cancelOnDisconnect: true };
      const x = running((each) => each.send(connect), { connection: 'ONE' });
      x.send({ type: 'drop', id: 'ONE' });
      expectWithdrawal(x);
    });

    it("loses a response to its owner's Kill Switch", () => {
      const x = running();
      x.send({ type: 'killSwitch', by: 'BRC1', users: ['BRC1'] });
      expect(x.finish()).toEqual(['I 500@1.10']);
    });

    it('keeps a response through a purge and an SQF loss', () => {
      const x = running((each) => each.send({ type: 'connect', id: 'Q', by: 'MMC1', port: 'sqf' }));
      x.respond('S', 500, 1.04, { port: 'sqf', connection: 'Q' });
      x.send({ type: 'purge', by: 'MMC1' });
      x.send({ type: 'drop', id: 'Q' });
      expect(x.finish()).toEqual(['S 500@1.04']);
    });

    it('is cancelled by a restart', () => {
      const x = running();
      x.restart();
      expect(x.wait(100).filter((line) => /^[AIR] /.test(line))).toEqual(
        ['A', 'I', 'R'].map((id) => `${id} cancelled 500: restart §18`),
      );
      expect(x.running()).toEqual([]);
    });
  });
});

describe('a Block Order in flight', () => {
  it.each([
    { type: 'halt', class: 'XYZ' },
    { type: 'killSwitch', by: 'BRA1', users: ['BRA1'] },
  ])('is cancelled by $type', (request) => {
    const x = single();
    x.block(50, 1.1);
    x.respond('R', 50, 1.1);
    x.send(request);
    expect(x.result().filled).toBe(0);
    expect(x.openIds()).toEqual([]);
  });
});

describe('concurrent auctions', () => {
  it('runs one PIXL in a series, beside the other mechanisms', () => {
    const x = single();
    x.start('pixl', 10, 1.1);
    expect(x.start('pixl', 10, 1.1, { id: 'B' })).toBe('B rejected: auction-running §13(b)');
    expect(x.start('facilitation', 50, 1.1, { id: 'C' })).toBe('C accepted');
    expect(x.start('solicitation', 500, 1.1, { id: 'D' })).toBe('D accepted');
  });

  it('gives an order on the book to the older auction', () => {
    const x = single();
    x.start('facilitation', 50, 1.1);
    x.start('pixl', 50, 1.1, { id: 'B' });
    x.sell('S', 10, 1.1);
    expect(x.wait(100).filter((line) => line.endsWith('from S'))).toEqual(['A buys 10@1.10 from S']);
  });

  it('runs one of any kind in a strategy, and no exposure beside it', () => {
    const x = spread();
    x.start('facilitation', 50, 1.2);
    expect(x.start('pixl', 10, 1.2, { id: 'B' })).toMatch('auction-running');
    expect(x.bid('C', 1, 1.1, { exposure: 'only' }).at(-1)).toMatch('auction-running');
    expect(x.bid('D', 1, 1.1, { exposure: 'expose' })).not.toContain('D exposure began');
  });

  it('starts none during an exposure', () => {
    const x = spread();
    x.bid('E', 1, 1.1, { exposure: 'expose' });
    expect(x.start('pixl', 10, 1.2)).toMatch('auction-running');
  });
});

describe('Legging Orders', () => {
  it.each([
    ['the strategy', 1.35, () => ({})],
    ['a leg', 2.11, (x) => ({ legs: undefined, series: x.series })],
  ])('step aside for an auction in %s, and come back', (_, price, traded) => {
    const x = spread();
    expect(legging(x.bid('B', 5, 1.3, CUSTOMER))).toHaveLength(2);
    expect(x.start('pixl', 10, price, traded(x))).toBe('A accepted');
    expect(x.bbo()).toBe('10@2.00 × 10@2.20');
    x.wait(200);
    expect(x.bbo()).toBe('5@2.10 × 10@2.20');
  });
});
