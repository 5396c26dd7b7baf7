import { describe, expect, it } from 'vitest';
import { isFlexCommand, REQUEST_TYPES, VENUE_PROFILES, VENUES } from '../../engine/index.ts';
import { MAKERS } from './requests/index.ts';
import { simulate } from './simulate.ts';

const needsFloor = (type: string) => isFlexCommand({ type }) || /snapshot/i.test(type);

it('makes every type of request', () => {
  expect(Object.keys(MAKERS).sort()).toEqual([...REQUEST_TYPES].sort());
});

describe.each(VENUES)('a short run on %s', (venue) => {
  it('breaks no invariant, has each type of request accepted, and trades in every mechanism', () => {
    const { tally } = simulate({ venue, seed: 1, commands: 3500 });
    const { mechanisms } = VENUE_PROFILES[venue];
    const hasFloor = mechanisms.includes('floor');
    const wanted = [
      ...REQUEST_TYPES.filter((type) => hasFloor || !needsFloor(type)),
      ...mechanisms.map((each) => (each === 'floor' ? 'tier floor' : `mechanism ${each}`)),
      ...['routed', 'legging', 'complex-time', 'customer'].map((tier) => `tier ${tier}`),
      ...['opened', 'expired', 'elected', 'tripped', 'corrected'].map((type) => `event ${type}`),
      'restart',
    ];
    expect(wanted.filter((key) => !tally.has(key))).toEqual([]);
  });

  it('gives the same events from the same seed, and others from another', () => {
    const [first, again, other] = [7, 7, 8].map((seed) => simulate({ venue, seed, commands: 200 }).digests);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});
