/** New Order Cross (s) and its multileg form (As) as commands. */
import {
  opposite,
  VENUE_PROFILES,
  type AutoMatch,
  type CrossCommand,
  type CrossMechanism,
  type Price,
  type Side,
  type Venue,
} from '../../../../engine/index.ts';
import type { Positions } from '../../wire/positions.ts';
import type { FixFields } from '../codec/message.ts';
import { CAPACITY, CROSS_TYPE, SIDE, STEP_UP, TIME_IN_FORCE } from './codes.ts';
import { countIn, fail, forbid, idIn, missing, priceIn, unsupported, wordIn } from './fields.ts';
import { markingIn, positionsIn, seriesIn, type ReadLegs } from './read-instrument.ts';
import { clearingIn, executionIn, type Sender } from './read-order.ts';

/** The default of tag 9204, which leaves the initiator what the rule gives it. */
const WHOLE_GUARANTEE = 40;

export function autoMatchIn(fields: FixFields): AutoMatch | undefined {
  const [type, limit] = [wordIn(fields, 9043, STEP_UP), priceIn(fields, 9044)];
  if (type === 'limit') return limit ?? missing(9044);
  if (type === undefined) return limit ? missing(9043) : undefined;
  return limit ? fail('bad-value', 'Auto-matching to the market (9043=1) has no limit (9044).') : 'market';
}

function mechanismIn(fields: FixFields, venue: Venue): CrossMechanism {
  const mechanism = wordIn(fields, 9373, CROSS_TYPE) ?? missing(9373);
  return mechanism === 'pim' && VENUE_PROFILES[venue].mechanisms.includes('pixl') ? 'pixl' : mechanism;
}

function shareIn(
  fields: FixFields,
  mechanism: CrossMechanism,
): Pick<CrossCommand, 'surrender' | 'guarantee'> {
  const share = countIn(fields, 9204) ?? WHOLE_GUARANTEE;
  if (share > WHOLE_GUARANTEE)
    fail('bad-value', `Tag 9204 must be from 0 to ${WHOLE_GUARANTEE}, not ${share}.`);
  const hasNoShare = ['solicitation', 'qcc', 'customer'].includes(mechanism);
  if (share === WHOLE_GUARANTEE || (hasNoShare && share === 0)) return {};
  return share === 0 && mechanism === 'pixl' ? { surrender: true } : { guarantee: share };
}

function legPricesIn(fields: FixFields): Price[] | undefined {
  const prices = fields.group(555).flatMap((leg) => priceIn(leg, 566) ?? []);
  // Many engines send a zero in a price that does not apply.
  return prices.some((price) => price !== 0) ? prices : undefined;
}

function agencySideIn(agency: FixFields, contra: FixFields, isMultileg: boolean): Side {
  const side = wordIn(agency, 54, SIDE) ?? (isMultileg ? 'buy' : missing(54));
  if (isMultileg && side === 'sell')
    unsupported("The legs give the agency order's own sides, so its side (54) must be 1 or left out.");
  if ((wordIn(contra, 54, SIDE) ?? opposite(side)) === side)
    fail('bad-value', 'One side of a cross buys, and the other sells.');
  return side;
}

export function crossIn(
  fields: FixFields,
  sender: Sender,
  venue: Venue,
  legs: ReadLegs | undefined,
): CrossCommand {
  const [agency, contra, third] = fields.group(552);
  if (!agency) return missing(552);
  if (!contra || third) return unsupported('A cross has two sides: the agency order, then one contra order.');
  if (fields.get(40) !== '2') unsupported('A cross is a limit order (40=2).');
  const tif = wordIn(fields, 59, TIME_IN_FORCE) ?? 'day';
  if (tif !== 'day' && tif !== 'ioc') unsupported('A cross never rests, so tag 59 must be 0, 3 or left out.');
  forbid(fields, [9379], 'is for FLEX, which this port does not support');
  idIn(fields, 548);
  const mechanism = mechanismIn(fields, venue);
  const sideOf = (
    side: FixFields,
    effect: 564 | 9564,
    marking: 624 | 9624,
  ): NonNullable<CrossCommand['contra']> => {
    const clearing = clearingIn(side);
    const marked: Positions = legs ? positionsIn(fields, legs.legs, effect) : {};
    const { legPositions } = marked;
    // No one value of tag 77 describes a roll.
    const position = legPositions ? undefined : (marked.position ?? clearing.position);
    if (position && position !== (clearing.position ?? position))
      fail('bad-value', `Tags 77 and ${effect} disagree.`);
    const capacity = wordIn(side, 204, CAPACITY) ?? missing(204);
    return {
      id: idIn(side, 11),
      capacity,
      ...clearing,
      position,
      legPositions,
      marking: markingIn(fields, marking),
    };
  };
  return {
    type: 'cross',
    mechanism,
    ...sender,
    ...(legs ? { legs: legs.legs, legPrices: legPricesIn(fields) } : { series: seriesIn(fields) }),
    side: agencySideIn(agency, contra, legs !== undefined),
    qty: countIn(fields, 38) ?? missing(38),
    price: priceIn(fields, 44) ?? missing(44),
    autoMatch: autoMatchIn(fields),
    ...executionIn(fields),
    ...shareIn(fields, mechanism),
    ...sideOf(agency, 564, 624),
    contra: sideOf(contra, 9564, 9624),
  };
}
