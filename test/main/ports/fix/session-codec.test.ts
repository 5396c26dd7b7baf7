import { describe, expect, test } from 'vitest';
import { DICTIONARIES } from '../../../../main/ports/fix/codec/dictionary.ts';
import { encodeFields, frame, utcTimestamp } from '../../../../main/ports/fix/codec/encode.ts';
import { FrameReader, MOST_BODY_BYTES } from '../../../../main/ports/fix/codec/framing.ts';
import { describeFix } from '../../../../main/ports/fix/codec/message.ts';
import { parseFix } from '../../../../main/ports/fix/codec/parse.ts';
import { quickFixXml } from '../../support/quickfix-xml.ts';

const TIME = '20260302-14:30:00.000';
const bytesOf = (type, body) =>
  frame(`35=${type}|34=2|49=BRA1|56=PHLX|52=${TIME}|${body}`.replaceAll('|', '\x01'));
const parse = (type, body) => parseFix(bytesOf(type, body), DICTIONARIES.fix);
const ORDER = `11=A|38=10|40=2|44=1.05|54=1|55=XYZ|60=${TIME}|77=O|201=1|202=50|204=0|541=20260320|`;
const leg = (id) => `654=${id}|600=XYZ|608=OC|623=1|624=1|`;
const SPREAD = `11=A|38=1|40=2|60=${TIME}|204=0|555=2|${leg('a')}${leg('b')}44=1|`;
const CROSS = `38=1|40=2|44=1|55=XYZ|60=${TIME}|201=1|202=50|541=20260320|548=X|9373=P|552=2|`;
const KILL = '1770=K|1772=1|1324=D|1671=1|1691=BRA|1693=59|';

test.each([
  ['fix', 'order-entry'],
  ['drop', 'drop'],
])('the shipped %s dictionary is current', async (port, name) => {
  await expect(quickFixXml(port)).toMatchFileSnapshot(`../../../../examples/fix/${name}.xml`);
});

describe('writing', () => {
  test('BodyLength and CheckSum are those of a well-known message', () => {
    const fields = '35=A|49=SERVER|56=CLIENT|34=177|52=20090107-18:15:16|98=0|108=30|';
    const text = frame(fields.replaceAll('|', '\x01')).toString().replaceAll('\x01', '|');
    expect(text).toBe(`8=FIX.4.2|9=65|${fields}10=062|`);
  });

  test('text cannot add a field, and what is absent is left out', () => {
    const body = [
      [58, 'a\x0144=9 é😀 §18'],
      [1, undefined],
      [11, ''],
      [14, 0],
    ];
    expect(encodeFields(body)).toBe('58=a?44=9 ?? Sec. 18\x0114=0\x01');
  });

  test('times are UTC, to the millisecond', () => {
    expect(utcTimestamp(Date.UTC(2026, 2, 2, 14, 30, 0, 7))).toBe('20260302-14:30:00.007');
  });
});

describe('reading', () => {
  test('groups, nested or followed by other tags', () => {
    const spread = parse('AB', SPREAD);
    expect([spread.problem, spread.get(44), spread.get(654)]).toEqual([undefined, '1', undefined]);
    expect(spread.group(555).map((each) => each.get(654))).toEqual(['a', 'b']);
    expect(parse('UDA', KILL).group(1772)[0].group(1671)[0].get(1691)).toBe('BRA');
  });

  test.each(['54=1|11=a|204=0|54=2|11=b|204=1|', '11=a|54=1|204=0|11=b|54=2|204=1|'])(
    'sides as %s',
    (sides) => {
      const cross = parse('s', CROSS + sides);
      expect(cross.problem).toBeUndefined();
      expect(cross.group(552).map((side) => side.get(11) + side.get(54))).toEqual(['a1', 'b2']);
    },
  );

  test.each([
    ['D', `${ORDER}x=1|`, 0, undefined],
    ['D', ORDER.replace('38=10|', ''), 1, 38],
    ['D', `${ORDER}112=a|`, 2, 112],
    ['D', `${ORDER}7901=a|`, 3, 7901],
    ['D', `${ORDER}58=|`, 4, 58],
    ['D', `${ORDER}59=5|`, 5, 59],
    ['D', `${ORDER}18=G h|`, 5, 18],
    ['D', `${ORDER}99=1e3|`, 6, 99],
    ['D', `${ORDER}58=é|`, 6, 58],
    ['D', `${ORDER}432=20261301|`, 6, 432],
    ['D', `${ORDER}44=2|`, undefined, 44],
    ['AB', SPREAD.replace('555=2', '555=3'), 5, 555],
    ['AB', SPREAD.replace('623=1|', ''), 1, 623],
    ['AB', SPREAD.replace('623=1|', '7901=1|623=1|'), 3, 7901],
    ['UDA', '1770=K|1772=0|', 5, 1772],
  ])('problem %#', (type, body, reason, tag) => {
    expect(parse(type, body)).toMatchObject({ seq: 2, problem: { reason, tag } });
  });

  test('the Journal names tags and values, and never shows a password', () => {
    expect(describeFix(bytesOf('D', ORDER))).toMatchObject({
      name: 'New Order Single',
      fields: expect.arrayContaining([['Side (54)', '1 (Buy)']]),
    });
    for (const bytes of [bytesOf('A', '554=secret|'), Buffer.from('8=FIX.4.2|35=A|554=secret|')])
      expect(JSON.stringify(describeFix(bytes))).not.toContain('secret');
  });

  test('a run of noise counts as one garbled message', () => {
    const bytes = Buffer.concat([Buffer.from('8=FIX'.repeat(1000)), bytesOf('0', '')]);
    expect(new FrameReader().read(bytes).map(({ kind }) => kind)).toEqual(['garbled', 'whole']);
  });

  test('an oversized message is refused from its first bytes', () => {
    const opening = Buffer.from(`8=FIX.4.2\x019=${MOST_BODY_BYTES + 1}\x0135=D`);
    expect(new FrameReader().read(opening)).toMatchObject([{ kind: 'too-long' }]);
  });
});

describe('seeded fuzz', () => {
  const SAMPLES = [
    ['D', ORDER],
    ['AB', SPREAD],
    ['UDA', KILL],
    ['s', `${CROSS}54=1|11=a|204=0|54=2|11=b|204=1|`],
  ];
  const generator = (seed) => (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;

  function mutate(text, random) {
    const at = random(text.length);
    const insert = [
      '|',
      '=',
      '8=FIX',
      '555=9|',
      '0',
      '-',
      String.fromCharCode(random(256)),
      text.slice(random(at + 1), at),
    ];
    return text.slice(0, at) + insert[random(insert.length)] + text.slice(at + random(6));
  }

  test('any body gives a problem, or a message with every required tag in printable ASCII', () => {
    const random = generator(1);
    let sound = 0;
    for (let round = 0; round < 3000; round++) {
      const [type, body] = SAMPLES[random(SAMPLES.length)];
      const bytes = bytesOf(type, `${mutate(body, random)}|`.replace(/\|\|$/, '|'));
      describeFix(bytes);
      const message = parseFix(bytes, DICTIONARIES.fix);
      if (message.problem) continue;
      sound++;
      for (const tag of DICTIONARIES.fix.get(type).required) expect(message.get(tag)).toMatch(/^[ -~]+$/);
    }
    expect(sound).toBeGreaterThan(30);
    expect(sound).toBeLessThan(2000);
  });

  test('every sound message is found among damaged ones, wherever the reads fall', () => {
    const random = generator(2);
    const sound = [];
    const pieces = Array.from({ length: 600 }, (_, index) => {
      const text = bytesOf('D', `${ORDER}58=${index}|`).toString('latin1');
      // The last ones are sound, to fill out any BodyLength that has grown.
      if (index > 500 || random(2)) return sound[sound.push(text) - 1];
      return text.slice(0, 16) + mutate(text.slice(16), random).replaceAll('|', '\x01');
    });
    const stream = Buffer.from(pieces.join(''), 'latin1');
    for (const longest of [3, 200, stream.length]) {
      const [reader, found] = [new FrameReader(), []];
      for (let at = 0; at < stream.length;)
        for (const { kind, bytes } of reader.read(stream.subarray(at, (at += 1 + random(longest)))))
          if (kind === 'whole') found.push(bytes.toString('latin1'));
      expect(found.filter((text) => sound.includes(text))).toEqual(sound);
      expect(found.length - sound.length).toBeLessThan(15);
    }
  });
});
