/** The exposures in progress and their responses (Options 3 §14, Supp. .01). `complex-order-handler.ts` trades them. */
import type { Exposure } from '../../model/complex.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, type SizedPrice } from '../../model/price.ts';
import { refuse } from '../../model/reason.ts';
import { flip, type ComplexOrder } from './complex-order.ts';
import type { Strategy } from './strategy.ts';

interface Running {
  readonly order: ComplexOrder;
  readonly responses: Set<ComplexOrder>;
  announced?: SizedPrice;
}

export class Exposures {
  private readonly out: Outbox;
  /** By the exposed order's exchange id, oldest first. */
  private readonly running = new Map<number, Running>();

  constructor(out: Outbox) {
    this.out = out;
  }

  orders(strategy?: Strategy): ComplexOrder[] {
    if (this.running.size === 0) return [];
    const all = [...this.running.values()].map(({ order }) => order);
    return all
      .filter((order) => order.strategy === (strategy ?? order.strategy))
      .sort((a, b) => a.priority - b.priority);
  }

  summaries(): Exposure[] {
    return [...this.running.values()].map((each) => summaryOf(each));
  }

  /** The exposed order that a response names. */
  named(to: number | string): ComplexOrder {
    const [order, other] = this.orders().filter(({ orderId, terms }) => orderId === to || terms.id === to);
    if (other)
      refuse('ambiguous', `More than one exposed order has the id ${to}. Name the exposure's number.`, 'to');
    return order ?? refuse('not-exposed', `No auction or exposure of ${to} is running.`, 'to');
  }

  add(order: ComplexOrder): void {
    this.running.set(order.orderId, { order, responses: new Set() });
  }

  /** Ends the order's exposure and returns its responses, which the caller must end. */
  remove(order: ComplexOrder): ComplexOrder[] {
    const responses = [...(this.running.get(order.orderId)?.responses ?? [])];
    this.running.delete(order.orderId);
    return responses;
  }

  addResponse(response: ComplexOrder): void {
    this.running.get(response.terms.respondsTo ?? 0)?.responses.add(response);
  }

  removeResponse(response: ComplexOrder): void {
    this.running.get(response.terms.respondsTo ?? 0)?.responses.delete(response);
  }

  /** Broadcasts the exposure. With `onlyIfChanged`, does so only if its best response has changed. */
  announce(exposure: number | undefined, onlyIfChanged: boolean): void {
    const running = this.running.get(exposure ?? 0);
    if (!running) return;
    const summary = summaryOf(running);
    const { bestResponse: best } = summary;
    if (onlyIfChanged && best?.price === running.announced?.price && best?.size === running.announced?.size)
      return;
    running.announced = best;
    this.out.emit({ type: 'exposure', at: this.out.now, ...summary });
  }
}

function summaryOf({ order, responses }: Running): Exposure {
  const { orderId, terms, leaves, exposedUntil = 0 } = order;
  let best: SizedPrice | undefined;
  for (const { side, limit, leaves: size } of responses) {
    const counted = Math.min(size, leaves);
    if (best?.price === limit) best = { size: best.size + counted, price: limit };
    else if (!best || reaches(side, limit, best.price)) best = { size: counted, price: limit };
  }
  return {
    exposure: orderId,
    legs: terms.legs ?? [],
    side: terms.side,
    qty: leaves,
    price: terms.price,
    firm: order.attribution(),
    endsAt: exposedUntil,
    bestResponse: best && { size: best.size, price: flip(order.flipped, best.price) },
  };
}
