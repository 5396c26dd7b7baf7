import { describe, expect, it } from 'vitest';
import { Practice } from '../../support/practice.ts';

describe('listings', () => {
  it.each([
    ['equity', 'standard', '16:00'],
    ['etf', 'standard', '16:15'],
    ['index', 'standard', '16:15'],
    ['currency', 'all-penny', '16:00'],
  ])('gives a class of kind %s %s increments and a close at %s', (kind, increments, closes) => {
    const x = new Practice();
    x.send({ type: 'listClass', symbol: 'new', kind });
    expect(x.inspect.classes()[1]).toMatchObject({
      symbol: 'NEW',
      increments,
      closes,
      state: 'open',
      seriesCount: 0,
    });
  });

  it('lists a grid and other roots, in chain order, passing over what is listed', () => {
    const x = new Practice();
    x.send({ type: 'listClass', symbol: 'WID' });
    const grid = { type: 'listSeries', class: 'WID', expirations: ['2026-03-20'], strikes: [100, 7.5] };
    expect(x.send(grid)).toEqual(['seriesListed 4 in WID']);
    expect(x.send({ ...grid, series: ['WID1260320C00007500'] })).toEqual(['seriesListed 1 in WID']);
    expect(x.inspect.listedSeries('WID').map(({ name }) => name.replace(' 2026-03-20', ''))).toEqual([
      'WID 7.5 C',
      'WID 7.5 P',
      'WID1 7.5 C',
      'WID 100 C',
      'WID 100 P',
    ]);
  });

  it.each([
    [{ type: 'listClass', symbol: 'XYZ' }, 'duplicate-class'],
    [
      { type: 'listClass', symbol: 'XDE', kind: 'currency', increments: 'standard' },
      'increments §3, Supp. .03',
    ],
    [{ type: 'listClass', symbol: 'NEW', closes: '16:15' }, 'closing-time §1'],
    [{ type: 'listSeries', class: 'NEW', series: ['NEW 2026-03-20 5 C'] }, 'unknown-class'],
    [{ type: 'listSeries', class: 'XYZ', series: ['ABC 2026-03-20 5 C'] }, 'wrong-class'],
    [{ type: 'listSeries', class: 'XYZ', series: ['XYZ 2026-02-27 5 C'] }, 'expired-series'],
    [{ type: 'underlying', class: 'XYZ', bid: 51, ask: 50 }, 'crossed-quote'],
  ])('refuses %j', (request, why) => {
    expect(new Practice().send(request)).toEqual([`refused: ${why}`]);
  });

  it("lists today's expiration only until the class closes", () => {
    const x = new Practice({ start: '15:59' });
    const today = { type: 'listSeries', class: 'XYZ', series: ['XYZ 2026-03-02 5 C'] };
    expect(x.send(today)).toEqual(['seriesListed 1 in XYZ']);
    x.at('16:05');
    expect(x.send(today)).toEqual(['refused: expired-series']);
  });
});

describe('members', () => {
  it('lets a new firm quote once it is appointed', () => {
    const x = new Practice();
    x.send({ type: 'firm', id: 'mmd', occ: 500 });
    x.send({ type: 'user', id: 'mmd1', firm: 'mmd', role: 'market-maker' });
    expect(x.inspect.firms()).toContainEqual({ id: 'MMD', name: 'MMD', occ: '0500' });
    expect(x.quote('MMD1', '1@1.00', '1@1.20')).toEqual([
      'MMD1 quote rejected: not-appointed §7, Supp. .03(C)',
    ]);
    x.send({ type: 'appoint', firm: 'MMD', class: 'XYZ', as: 'market-maker' });
    expect(x.quote('MMD1', '1@1.00', '1@1.20').at(-1)).toBe('bbo 1@1.00 × 1@1.20');
  });

  it('has one Lead Market Maker in a class', () => {
    const x = new Practice();
    const appoint = (firm, as) => x.send({ type: 'appoint', firm, class: 'XYZ', as });
    expect(appoint('MMA', 'lead')).toEqual(['refused: lead-taken Options 2 §12']);
    appoint('LMM', 'none');
    appoint('MMA', 'lead');
    expect(x.inspect.classes()).toMatchObject([
      { lead: 'LMM' },
      { lead: 'MMA', marketMakers: ['MMA', 'MMB', 'MMC'] },
    ]);
  });

  it.each([
    [{ type: 'firm', id: 'BRA1' }, 'duplicate-id'],
    [{ type: 'firm', id: 'NEW', clearingMember: 'NOBODY' }, 'unknown-firm'],
    [{ type: 'user', id: 'BRA1', firm: 'BRB' }, 'duplicate-id'],
    [{ type: 'user', id: 'BRA', firm: 'BRA' }, 'duplicate-id'],
    [{ type: 'user', id: 'NEW', firm: 'NOBODY' }, 'unknown-firm'],
    [{ type: 'appoint', firm: 'MMA1', class: 'XYZ', as: 'lead' }, 'unknown-firm'],
  ])('refuses %j', (request, why) => {
    expect(new Practice().send(request)).toEqual([`refused: ${why}`]);
  });
});
