import { describe, expect, it } from 'vitest';
import { Practice } from '../../../support/practice.ts';

const MINUTE = 60_000;
const FAR = 'XYZ 2026-12-02 50 C';

/** XYZ has 30 series. */
const owed = (x, badge = 'MMA1') =>
  x.inspect.risk.badge(badge).classes.find((each) => each.class === 'XYZ').obligation;
const minutes = (x, badge?) => [owed(x, badge).quotedMs / MINUTE, owed(x, badge).openMs / MINUTE];
const quote = (x, by, series?) => x.quote(by, '5@1.00', '5@1.20', series);

describe('time spent quoting (Options 2 §5(e))', () => {
  it("runs from a series' opening to the close, and counts a firm's badges once", () => {
    const x = new Practice({ start: '09:25' });
    quote(x, 'MMA1');
    quote(x, 'MMA2');
    x.at('17:00');
    // A lone Market Maker opens its one series at 09:32, and the others never open.
    expect(minutes(x)).toEqual([388, 388]);
    x.at('2026-03-03 09:31');
    expect([minutes(x), owed(x).applies]).toEqual([[0, 0], false]);
  });

  it('leaves out a halt and a Limit State (Options 3 §9(d)(4))', () => {
    const x = new Practice();
    quote(x, 'MMA1');
    x.wait(MINUTE);
    x.send({ type: 'luld', class: 'XYZ', state: 'limit' });
    x.wait(MINUTE);
    x.send({ type: 'luld', class: 'XYZ', state: 'normal' });
    x.wait(MINUTE);
    x.send({ type: 'halt', class: 'XYZ' });
    x.wait(MINUTE);
    expect(minutes(x)).toEqual([2, 60]);
  });

  it('stops when a side trades out, and takes an offer alone as a bid of zero', () => {
    const x = new Practice();
    quote(x, 'MMA1');
    x.at('10:01');
    x.sell('S', 5, 1);
    x.at('10:03');
    x.quote('MMA1', 'none', '5@0.05');
    x.at('10:07');
    expect(minutes(x)).toEqual([5, 30 * 7]);
  });

  it('keeps its total through a restart, which ends the quotes', () => {
    const x = new Practice();
    quote(x, 'MMA1');
    x.at('10:02');
    x.restart();
    x.at('10:05');
    expect(minutes(x)).toEqual([2, 30 * 5]);
  });

  it('asks only the Lead for series nine months or more away', () => {
    const x = new Practice();
    x.send({ type: 'listSeries', class: 'XYZ', series: [FAR, 'XYZ 2026-12-01 50 C'] });
    for (const by of ['MMA1', 'LMM1']) quote(x, by, FAR);
    x.at('10:01');
    expect([minutes(x), minutes(x, 'LMM1')]).toEqual([
      [0, 31],
      [1, 32],
    ]);
  });

  it('asks 60% once a firm quotes, and 90% of the Lead or after a Directed Order', () => {
    const x = new Practice();
    quote(x, 'MMA1');
    x.buy('D', 1, 0.5, { directed: 'MMB' });
    x.restart();
    expect(
      ['MMA1', 'MMC1', 'LMM1', 'MMB1'].map(
        (badge) => `${owed(x, badge).requiredPercent} ${owed(x, badge).applies}`,
      ),
    ).toEqual(['60 true', '60 false', '90 true', '90 true']);
  });
});
