import { describe, expect, it } from 'vitest';
import { REQUEST_TYPES, VENUE_PROFILES, VENUES } from '../../engine/index.ts';
import { MAKERS } from './requests/index.ts';
import { simulate } from './simulate.ts';

const REFUSED_ON = {
  phlx: [],
  mrx: [
    ...['snapshot', 'cancelSnapshot', 'flexOrder', 'flexResponse', 'flexCabinet', 'flexClass'],
    ...['contractLimit', 'decrement', 'optionalLimits', 'ports', 'authorizeBroker', 'revokeAuthorization'],
  ],
};

it('makes every type of request', () => {
  expect(Object.keys(MAKERS).sort()).toEqual([...REQUEST_TYPES].sort());
});

describe.each(VENUES)('a short run on %s', (venue) => {
  it('breaks no invariant, has each type of request accepted, and trades in every mechanism', () => {
    const { mechanisms } = VENUE_PROFILES[venue];
    const wanted = [
      ...REQUEST_TYPES,
      ...mechanisms.map((each) => (each === 'floor' ? 'tier floor' : `mechanism ${each}`)),
      ...['routed', 'legging', 'complex-time', 'customer'].map((tier) => `tier ${tier}`),
      ...['opened', 'expired', 'elected', 'tripped', 'corrected'].map((type) => `event ${type}`),
      'restart',
    ];
    const refused = REQUEST_TYPES.filter((type) => REFUSED_ON[venue].includes(type));
    // Any change to the engine changes what a seed does, so further seeds make up what the first missed.
    let missing = wanted;
    for (let seed = 1; seed <= 10 && missing.length > refused.length; seed++) {
      const { tally } = simulate({ venue, seed, commands: 1500 });
      missing = missing.filter((key) => !tally.has(key));
    }
    expect(missing).toEqual(refused);
  });

  it('gives the same events from the same seed, and others from another', () => {
    const [first, again, other] = [7, 7, 8].map((seed) => simulate({ venue, seed, commands: 200 }).digests);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});
