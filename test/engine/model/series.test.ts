import { describe, expect, it } from 'vitest';
import { osiSymbol, parseSeries, seriesName } from '../../../engine/index.ts';

describe('series', () => {
  it.each([
    'XYZ 2026-03-20 50 C',
    ' xyz  2026-03-20  50.00 call ',
    'XYZ 2026-03-20 $50C',
    'XYZ260320C00050000',
    'XYZ   260320C00050000',
    'xyz260320c00050000',
    '.XYZ260320C50',
    '.xyz260320c50',
    'XYZ 20 Mar 2026 50 C',
    'XYZ March 20, 2026 50 Call',
  ])('reads "%s"', (text) => {
    expect(parseSeries(text)).toEqual({ root: 'XYZ', expiration: '2026-03-20', strike: 500_000, right: 'C' });
  });

  it.each([
    ['BRK.B 260206C00495000', 'BRKB 2026-02-06 495 C', 'BRKB260206C00495000'],
    ['.BABA2251017C145', 'BABA2 2025-10-17 145 C', 'BABA2251017C00145000'],
    ['WID1  260320P00012125', 'WID1 2026-03-20 12.125 P', 'WID1260320P00012125'],
    ['.F280229P.5', 'F 2028-02-29 0.5 P', 'F280229P00000500'],
    ['IDXW 2 Sept 2026 3,100.00 put', 'IDXW 2026-09-02 3100 P', 'IDXW260902P03100000'],
  ])('spells %s as %s and %s', (text, name, osi) => {
    const series = parseSeries(text);
    expect([seriesName(series), osiSymbol(series)]).toEqual([name, osi]);
    expect([parseSeries(name), parseSeries(osi)]).toEqual([series, series]);
  });

  it.each([
    '',
    'XYZ',
    'XYZ 2026-03-20 50',
    'XYZ 2026-02-29 50 C',
    'XYZ 2026-13-01 50 C',
    'XYZ 2026-00-10 50 C',
    'XYZ 2026-03-20 0 C',
    'XYZ 2026-03-20 -5 C',
    'XYZ 2026-03-20 50.0001 C',
    'XYZ 2026-03-20 52,5 C',
    'XYZ 2026-03-20 1.2.3 C',
    'XYZ 2026-03-20 50 X',
    'XYZ260320C0005000',
    'XYZ260320C00000000',
    'TOOLONG 2026-03-20 50 C',
    'XYZ 03/04/2026 50 C',
    'XYZ 2026-03-20 100000 C',
  ])('does not guess at "%s"', (text) => {
    expect(parseSeries(text)).toBeUndefined();
  });
});
