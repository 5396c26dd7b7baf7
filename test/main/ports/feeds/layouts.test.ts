import { expect, it } from 'vitest';
import { DIRECTORY, fitsShort, SERIES_COMMON } from '../../../../main/ports/feeds/layouts/common.ts';
import { DEPTH } from '../../../../main/ports/feeds/layouts/depth.ts';
import { ORDER } from '../../../../main/ports/feeds/layouts/order.ts';
import { SPREAD } from '../../../../main/ports/feeds/layouts/spread.ts';
import { TOP } from '../../../../main/ports/feeds/layouts/top.ts';
import { TRADE } from '../../../../main/ports/feeds/layouts/trade.ts';

it.each([
  ['every series feed', SERIES_COMMON, 'S12 m63 H16'],
  ['Top of Market', TOP, 'q36 Q56 b26 a26 B36 A36'],
  ['Depth', DEPTH, 'r33 o37 j39 J47 e44 c49 X27 u35 U39 D23 G32 k55 K63 Y31 q59 O34'],
  ['Order', ORDER, 'O61 J74'],
  ['Trade', TRADE, 'R44 X27'],
  ['Spread', SPREAD, 's46 H16 C59 a69 r33 o37 t40 T45 i40 I44 D23 P33 q59 E72 c44 d44 R44'],
])("the messages of %s have the specification's lengths", (_, layouts, lengths) => {
  expect(Object.values(layouts).map(({ type, size }) => type + size)).toEqual(lengths.split(' '));
});

it("puts fields at the specification's offsets", () => {
  const executed = DEPTH.executedAt.encode({
    OrderRef: 7,
    MatchNumber: 9,
    Printable: 'Y',
    Price: 12_500,
    Volume: 3,
  });
  expect([26, 34, 35, 43].map((at) => executed[at])).toEqual([7, 9, 'Y'.charCodeAt(0), 3]);
  expect(executed.readInt32BE(36)).toBe(12_500);
  expect(DIRECTORY.encode({ MPV: 'P' }).toString('latin1', 46)).toBe('P'.padEnd(17));
  const strategy = SPREAD.directory.encode({}, [{}, { LegRatio: 100 }]);
  expect([strategy.length, strategy[45], strategy.readUInt32BE(46 + 25 + 21)]).toEqual([96, 2, 100]);
});

it.each([
  [6_553_500, 65_535, true],
  [6_553_600, 1, false],
  [100, 65_536, false],
  [150, 1, false],
  [-100, 1, false],
])('a price of %i and a size of %i fit the short form: %s', (price, size, fits) => {
  expect(fitsShort({ price, size })).toBe(fits);
});
