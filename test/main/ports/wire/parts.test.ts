import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startHost } from '../../../../main/app/start.ts';
import { Access } from '../../../../main/ports/wire/access.ts';
import {
  bytes,
  char,
  date16,
  Layout,
  MessageSet,
  price2,
  price4,
  price8,
  reserved,
  text,
  uint,
} from '../../../../main/ports/wire/layout.ts';
import { tempPath } from '../../support/temp.ts';

describe('a layout', () => {
  const SAMPLE = new Layout(
    'Xy',
    'Sample',
    {
      Name: text(4),
      Flag: char,
      Big: uint(8),
      Net: price8,
      Gap: reserved(2),
      Day: date16,
      Echo: bytes(2),
      Count: uint(1),
    },
    { count: 'Count', entry: { Bid: price4, Short: price2 } },
  );
  const values = { Name: 'AB', Big: 2 ** 40, Net: -3500, Day: '2026-03-20', Echo: 'beef' };
  const encoded = SAMPLE.encode(values, [{ Bid: 12_000, Short: 12_500 }]);

  it('writes the bytes that the specification describes, and reads them back', () => {
    const fields = [
      '5879',
      '41422020',
      '20',
      '0000010000000000',
      'fffffffffffaa8d0',
      '0000',
      '3474',
      'beef',
      '01',
      '00002ee0',
      '007d',
    ];
    expect(encoded.toString('hex')).toBe(fields.join(''));
    expect(SAMPLE.decode(encoded)).toMatchObject({
      ...values,
      Flag: '',
      entries: [{ Bid: 12_000, Short: 12_500 }],
    });
    expect(SAMPLE.describe(encoded).fields).toContainEqual(['1. Bid', '1.20']);
  });

  it('keeps text within its field and within ASCII', () => {
    expect(SAMPLE.decode(SAMPLE.encode({ Name: 'é\u0001xyz', Flag: 'Y' }))).toMatchObject({
      Name: '??xy',
      Flag: 'Y',
    });
  });

  it('tells an unknown type from a wrong length', () => {
    const set = new MessageSet([SAMPLE]);
    const inputs = [
      Buffer.from('zz'),
      Buffer.alloc(0),
      encoded.subarray(0, -1),
      Buffer.concat([encoded, Buffer.of(0)]),
    ];
    expect(inputs.map((input) => set.decode(input))).toEqual([
      'unknown type',
      'unknown type',
      'wrong length',
      'wrong length',
    ]);
  });
});

describe('access', () => {
  const [near, far] = ['192.0.2.7', '198.51.100.7'];

  it('asks nothing of this machine, and admits nobody else unguarded', () => {
    const access = new Access();
    expect(
      ['127.0.0.1', '::1', '::ffff:127.0.0.1', near].map((address) => access.authenticates(address, 'BRA1')),
    ).toEqual([true, true, true, false]);
  });

  it('applies the allow-list and the passwords together', () => {
    const access = new Access({ allow: ['192.0.2.0/24'], passwords: { BRA1: 'Secret' } });
    const tries = [
      [near, 'BRA1', 'SECRET'],
      [near, 'BRA1', 'wrong'],
      [near, 'BRB1', ''],
      [far, 'BRA1', 'Secret'],
    ];
    expect(tries.map((each) => access.authenticates(...each))).toEqual([true, false, false, false]);
  });
});

describe('the listeners', () => {
  const start = (listeners) => startHost({ data: tempPath(), setup: 'practice', port: 0, listeners });

  it('report a busy port, and go on without it', async () => {
    const taken = createServer();
    await once(taken.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void taken.close());
    const { port } = taken.address();
    const { host, stop } = await start({ ports: { otto: port } });
    onTestFinished(stop);
    expect(host.portProblems).toEqual({ otto: `OTTO cannot listen on port ${port}: it is in use.` });
    expect(Object.keys(host.ports)).toEqual(['terminal', 'fix', 'drop', 'sqf', 'cti']);
  });
});
