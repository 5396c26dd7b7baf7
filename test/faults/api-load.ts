/** Orders, cancels and staged releases over the WebSocket API. What a kill left unanswered is sent again. */
import { once } from 'node:events';
import { WebSocket } from 'ws';

export const SERIES = 'XYZ 2026-03-20 50 C';
export const STAGER = 'BRA2';
const LANES = 8;

export class ApiLoad {
  /** What the host has acknowledged. */
  readonly orders = new Map<string, number>();
  readonly trades = new Map<number, string>();
  readonly cancelled = new Set<number>();
  readonly staged = new Set<string>();
  readonly released = new Set<string>();
  readonly faults: string[] = [];
  sentAgain = 0;

  private readonly pick;
  private readonly unanswered = new Map();
  private readonly resting = [];
  private socket;
  private refs = 0;
  private ids = 0;

  constructor(pick) {
    this.pick = pick;
  }

  async connect(url: string) {
    const { host, search, origin } = new URL(url);
    this.socket = new WebSocket(`ws://${host}/api${search}`, { origin }).on('error', () => undefined);
    this.socket.on('message', (data) => {
      const { ref, result, error } = JSON.parse(String(data));
      const { resolve, request, isRetry } = this.unanswered.get(ref);
      this.unanswered.delete(ref);
      // A cancel may come after the fill, and a second try after a first that took effect.
      if (error && request.type !== 'cancel' && !isRetry) this.faults.push(`The API answered: ${error.text}`);
      for (const event of result?.events ?? []) this.note(event);
      resolve(result?.events ?? []);
    });
    this.closed = new Promise((resolve) => this.socket.on('close', resolve));
    await once(this.socket, 'open');
  }

  /** A second try must take effect only if the first did not. Staging has no id to guard it, so it gets none. */
  async tryAgain() {
    const requests = [...this.unanswered.values()].map(({ request }) => request);
    this.unanswered.clear();
    const guarded = requests.filter(({ type }) => type !== 'stage');
    this.sentAgain += guarded.length;
    await Promise.all(guarded.map((request) => this.send(request, true)));
  }

  /** Runs until the host dies. */
  start(onAnswer) {
    for (let lane = 0; lane < LANES; lane++)
      void (async () => {
        for (;;) onAnswer(await this.step(`Lane ${lane}`));
      })();
  }

  private async step(basket: string) {
    const { pick } = this;
    const id = `A${++this.ids}`;
    const terms = { id, series: SERIES, [pick(2) ? 'buy' : 'sell']: 1 + pick(9), price: `1.1${pick(5)}` };
    const roll = pick(10);
    if (roll < 2 && this.resting.length > 0) return this.send({ type: 'cancel', ...this.resting.pop() });
    if (roll < 9) return this.send({ type: 'order', by: pick(2) ? 'BRA1' : 'BRB1', ...terms });
    await this.send({ type: 'stage', by: STAGER, basket, tickets: [{ request: terms }] });
    this.staged.add(id);
    return this.send({ type: 'releaseTickets', by: STAGER, basket });
  }

  private send(request, isRetry = false) {
    return new Promise((resolve) => {
      this.unanswered.set(++this.refs, { request, resolve, isRetry });
      this.socket.send(JSON.stringify({ ref: this.refs, call: 'command', params: request }));
    });
  }

  private note(event) {
    if (event.type === 'accepted') {
      const { by, id } = event.order;
      if (this.orders.has(id)) this.faults.push(`Order ${id} was accepted twice.`);
      this.orders.set(id, event.orderId);
      this.resting.push({ by, id });
      if (by === STAGER) this.released.add(id);
    } else if (event.type === 'trade') {
      if (this.trades.has(event.tradeId)) this.faults.push(`Trade ${event.tradeId} was reported twice.`);
      this.trades.set(event.tradeId, tradeLine(event));
    } else if (event.type === 'cancelled') this.cancelled.add(event.orderId);
    else if (event.type === 'rejected') this.faults.push(`The load was rejected: ${event.reason.text}`);
  }
}

export const tradeLine = ({ qty, price, buy, sell }) => `${qty} at ${price}, ${buy.id} from ${sell.id}`;
