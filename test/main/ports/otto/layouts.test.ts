import { expect, it } from 'vitest';
import * as messages from '../../../../main/ports/otto/messages.ts';
import * as requests from '../../../../main/ports/otto/requests.ts';
import { Layout } from '../../../../main/ports/wire/layout.ts';
import { request } from './support.ts';

function sizesOf(module) {
  const sizes = Object.values(module)
    .filter((each) => each instanceof Layout)
    .map((layout) => {
      const entry = layout.encode({}, [{}]).length - layout.size;
      return [layout.type, entry === 0 ? layout.size : [layout.size, entry]];
    });
  return Object.fromEntries(sizes);
}

it('gives each request and each of its entries the size in the specification', () => {
  expect(sizesOf(requests)).toEqual({
    A: [109, 16],
    B: 50,
    R: 62,
    C: 21,
    U: 42,
    X: [157, 16],
    S: [37, 8],
    M: [56, 33],
    K: 26,
    F: 37,
  });
});

it('gives each exchange message the size in the specification', () => {
  expect(sizesOf(messages)).toEqual({
    z: 12,
    o: 70,
    s: [30, 9],
    i: 16,
    n: [74, 8],
    a: [121, 8],
    b: 66,
    r: 101,
    c: 42,
    e: 73,
    t: 108,
    x: 170,
    k: 34,
    u: 37,
    d: 33,
    m: 57,
    f: 29,
    j: 28,
  });
});

it('writes a short order byte for byte, with six decimals in its price', () => {
  const bytes = request('B', { FirmId: 'BRA', InstrumentId: 258, ClOrdId: 'one', PositionEffectMask: 1 });
  expect(bytes.toString('latin1')).toBe(
    'BBRA \0\0\x01\x02one             NNBL\0\0\0\0\0\x0f\x42\x40\0\x0aDCN\0\0\0\0L\0\x01 ',
  );
});
