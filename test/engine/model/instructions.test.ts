import { expect, test } from 'vitest';
import { termsOf } from '../../../engine/book/order.ts';
import { INSTRUCTION_LIST, isPlain, parseCommand } from '../../../engine/index.ts';
import { CSV_TABLES } from '../../../main/journal/csv-tables.ts';

const SAMPLES = { flag: true, quantity: 2, sizeRange: { min: 1, max: 2 }, memberId: 'MMA' };
const ORDER = { type: 'order', id: 'A', by: 'BRA1', series: 'XYZ 2026-03-20 50 C', buy: 5 };

test.each(INSTRUCTION_LIST)(
  '$key is read from a request, and reaches the terms of its order',
  ({ key, form }) => {
    const sample = SAMPLES[form] ?? form.at(-1);
    const { value } = parseCommand({ ...ORDER, [key]: sample });
    expect(isPlain(value)).toBe(false);
    expect(termsOf(value, { role: 'order-entry' })[key]).toEqual(sample);
  },
);

test("the instructions' columns keep their released places in the export of orders", () => {
  const [header] = CSV_TABLES.orders({}, {});
  const released =
    `order_id client_order_id received user series osi side qty type price stop tif until capacity port
    display aon iso add_liquidity attributable directed status filled leaves avg_price reason rule route sweep
    connection give_up cmta sub_account open_close clearing_asked nullified`.split(/\s+/);
  expect(header.slice(0, released.length)).toEqual(released);
});
