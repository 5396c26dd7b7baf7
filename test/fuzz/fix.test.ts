/** Sound FIX messages with fields changed, and only then framed, so that most pass the length and checksum. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMP_IDS, DICTIONARIES } from '../../main/ports/fix/codec/dictionary.ts';
import { frame } from '../../main/ports/fix/codec/encode.ts';
import { CALL, cancel, multileg, REVERSED, single, SPREAD } from '../main/ports/fix/desk.ts';
import { fixNow, pairsOf } from '../main/support/fix-client.ts';
import { cases, fuzzedHost, HOSTS, index, mostly, oddText, pick, rareDamage } from './support.ts';

const listed = (text) => text.split(' ').map((pair) => pair.split('='));
const cross = (id, type, instrument) => [
  ...pairsOf({ 548: id, 9373: type, 38: 1000, 40: 2, 44: '1.10', 60: fixNow(), ...instrument }),
  ...listed(`552=2 ${instrument ? '54=1 ' : ''}11=${id} 204=0 ${instrument ? '54=2 ' : ''}11=${id}c 204=1`),
];

/** `id` is new, and `last` names the order with which the visit began. */
const SOUND = [
  (id) => ['D', single(id)],
  (id) => ['D', single(id, { 54: 2, 44: '1.05', 38: 3 })],
  (id) => ['D', single(id, { 40: 4, 99: '1.10', 59: 1 })],
  (id) => ['D', single(id, { 38: 50, 111: 10, 59: 6, 432: '20260320' })],
  (id) => ['D', single(id, { 38: 50, 44: '1.10', 9373: 'B' })],
  (id, last) => ['G', single(id, { 41: last, 38: 12 })],
  (id, last) => ['F', cancel(id, last)],
  (id) => ['AB', multileg(id, SPREAD, { 44: '0.60' })],
  (id) => ['AB', multileg(id, REVERSED, { 44: '-0.40', 9373: 'E' })],
  (id, last) => ['AC', multileg(id, SPREAD, { 41: `${last}m`, 44: '0.55' })],
  ...[...'CFPQS'].map((type) => (id) => ['s', cross(id, type, CALL)]),
  (id) => [
    'As',
    [...cross(id, 'P').map(([tag, value]) => [tag, tag === 44 ? '0.60' : value]), [555, 2], ...SPREAD.flat()],
  ],
  (id, last) => [
    'J',
    [
      ...pairsOf({ 70: id, 71: 0, 11: last, 53: 3, 54: 1, ...CALL, 60: fixNow() }),
      ...listed('124=1 17=1B 78=2 80=1 76=101 80=2 76=101'),
    ],
  ],
  (id) => ['1', { 112: id }],
];
/** These tend to end the session or lock the firm out. */
const DRASTIC = [
  (id) => ['UDA', listed(`1770=${id} 1772=1 1324=D 1671=1 1691=BRA 1693=59`)],
  () => ['2', { 7: 1, 16: 0 }],
  () => ['3', { 45: 1 }],
  () => ['4', { 123: 'Y', 36: 30 }],
  () => ['5', {}],
  () => ['A', { 98: 0, 108: 30 }],
];

const edit = fc
  .tuple(
    fc.constantFrom('change', 'change', 'change', 'add', 'add', 'remove', 'repeat', 'move'),
    index,
    index,
    oddText,
  )
  .map(([kind, place, other, value]) => (pairs, type) => {
    if (pairs.length === 0) return pairs;
    const at = place % pairs.length;
    if (kind === 'change') return pairs.with(at, [pairs[at][0], value]);
    if (kind === 'add') return [[pick([...DICTIONARIES.fix.get(type).tags], other), value], ...pairs];
    const rest = kind === 'repeat' ? pairs : pairs.toSpliced(at, 1);
    return kind === 'remove' ? rest : rest.toSpliced(other % pairs.length, 0, pairs[at]);
  });
const damage = {
  body: fc.array(edit, { maxLength: 2 }),
  whole: mostly(fc.constant([]), fc.tuple(edit), 24),
  unframed: rareDamage,
  framed: rareDamage,
};
const message = fc.record({
  make: mostly(fc.constantFrom(...SOUND), fc.constantFrom(...DRASTIC), 19),
  ...damage,
});
const visit = fc.record({
  port: mostly(fc.constant('fix'), fc.constant('drop'), 5),
  logon: mostly(fc.constant({}), fc.record(damage), 5),
  messages: fc.array(message, { minLength: 15, maxLength: 15 }),
});

test.each(HOSTS)('FIX and DROP on $venue, seed $seed', async (run) => {
  const fuzzed = await fuzzedHost(run);
  for (const [number, { port, logon, messages }] of cases(visit, run, 25).entries()) {
    const last = `V${number}`;
    const all = [
      { make: () => ['A', { 98: 0, 108: 30, 141: 'Y' }], ...logon },
      { make: () => ['D', single(last, { 44: '1.05' })] },
      { make: () => ['D', single(`${last}s`, { 54: 2, 44: '1.05', 38: 3 })] },
      { make: () => ['AB', multileg(`${last}m`, SPREAD, { 44: '0.50' })] },
      ...messages,
    ];
    const frames = all.map(
      ({ make, body = [], whole = [], unframed = Buffer.from, framed = Buffer.from }, at) => {
        const [type, fields] = make(`${last}-${at}`, last);
        const edited = (pairs, edits) => edits.reduce((each, change) => change(each, type), pairs);
        const header = [
          [35, type],
          ...pairsOf({ 34: at + 1, 49: 'BRA1', 52: fixNow(), 56: COMP_IDS[run.venue] }),
        ];
        const pairs = edited([...header, ...edited(pairsOf(fields), body)], whole);
        const text = pairs.map(([tag, value]) => `${tag}=${value}\x01`).join('');
        return framed(frame(unframed(Buffer.from(text, 'latin1')).toString('latin1')));
      },
    );
    await fuzzed.visit(port, Buffer.concat(frames));
  }
  expect(fuzzed.reached).toContain('trade');
  await fuzzed.expectTrading();
});
