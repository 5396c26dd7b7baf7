import type { Scene } from '../scene.ts';
import { floorCross } from './paired.ts';
import { complexOrder, singleOrder } from './trading.ts';

const STAGERS = ['FLR1', 'BRA1'];
const BASKETS = ['Morning', 'Rolls'];

function ticket(x: Scene, by: string) {
  const make = x.dice.one(singleOrder, singleOrder, complexOrder, by === 'FLR1' ? floorCross : singleOrder);
  const request = { ...make(x), by: undefined, id: undefined, connection: undefined };
  return JSON.parse(JSON.stringify(request));
}

/** Makes a request about some of one user's tickets that are in one of `states`. */
const aboutTickets =
  (states: RegExp, more = () => ({})) =>
  (x: Scene) => {
    const by = x.dice.pick(STAGERS);
    const chosen = x.dice.pick(x.inspect.staging.tickets(by).filter(({ state }) => states.test(state)));
    if (!chosen) return undefined;
    return { by, ...x.dice.one({ tickets: [chosen.number] }, { basket: chosen.basket }), ...more(x, chosen) };
  };

export const staging = {
  stage: [
    6,
    (x) => {
      const by = x.dice.pick(STAGERS);
      const tickets = Array.from({ length: x.dice.int(1, 3) }, () => ({ request: ticket(x, by) }));
      return { by, basket: x.dice.pick(BASKETS), tickets };
    },
  ],
  editTicket: [
    2,
    (x) => {
      const by = x.dice.pick(STAGERS);
      const number = x.inspect.staging.tickets(by).at(-1)?.number;
      return number && { by, ticket: number, ...x.dice.one({ request: ticket(x, by) }, { note: 'Work it' }) };
    },
  ],
  duplicateTickets: [2, aboutTickets(/./, (x, { number }) => ({ tickets: [number], basket: undefined }))],
  scaleTickets: [2, aboutTickets(/staged|armed/, ({ dice }) => ({ percent: dice.one(50, 150) }))],
  moveTickets: [2, aboutTickets(/./, ({ dice }) => ({ to: dice.pick(BASKETS) }))],
  removeTickets: [3, aboutTickets(/./)],
  undoStaging: [2, ({ dice }) => ({ by: dice.pick(STAGERS) })],
  releaseTickets: [7, aboutTickets(/staged/, ({ dice }) => ({ when: dice.one('now', 'open') }))],
  disarmTickets: [2, aboutTickets(/armed/)],
};
