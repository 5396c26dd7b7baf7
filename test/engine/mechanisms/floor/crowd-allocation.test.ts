import { expect, test } from 'vitest';
import { allocateCrowd } from '../../../../engine/mechanisms/floor/crowd/allocation.ts';
import { Dice } from '../../../../main/simulation/market/dice.ts';

const maker = (by, size, more = {}) => ({ by, size, ...more });
const lead = (size, more = {}) => maker('L', size, { lead: true, ...more });
const [A, B, C] = ['A', 'B', 'C'].map((by) => maker(by, 100));
const ofFirm = (member) => ({ ...member, firm: 'F' });
const allocate = (size, crowd, contra?) => allocateCrowd({ size, crowd, contra, guaranteePercent: 40 });
const total = (shares) => shares.reduce((sum, { qty }) => sum + qty, 0);

// prettier-ignore
test.each([
  ['equal sizes share equally, odd contracts to the first to speak', 11, [A, B, C], [4, 4, 3]],
  ['small sizes are filled, and the rest is shared', 100, [maker('A', 10), B, maker('C', 30)], [10, 60, 30]],
  ['customers come first, in time', 30, [A, maker('X', 20, { customer: true }), maker('Y', 20, { customer: true })], [0, 20, 10]],
  ['the lead has 60% against one', 100, [A, lead(100)], [40, 60]],
  ['the lead has 40% against two', 100, [A, lead(100), B], [30, 40, 30]],
  ['the lead has 30% against three', 100, [A, lead(100), B, C], [24, 30, 23, 23]],
  ['the lead is held to its stated size', 100, [A, lead(55)], [45, 55]],
  ['the lead declines when an equal share is more', 100, [maker('A', 10), lead(100), B], [10, 45, 45]],
  ['five contracts have no enhancement', 5, [A, lead(100)], [3, 2]],
  ['a Partial Waiver goes to the others', 90, [{ ...A, waive: 10 }, B, C], [20, 35, 35]],
  ['a Total Waiver leaves the lead against one', 100, [{ ...A, waive: 100 }, lead(100), B], [0, 55, 45]],
  ['a Partial Waiver does not lift the lead past 40%', 100, [{ ...A, waive: 10 }, lead(100), B], [20, 40, 40]],
  ['unless the others are satisfied', 100, [{ ...A, waive: 10 }, lead(100), maker('B', 32)], [20, 48, 32]],
  ['badges of one firm are one interest', 120, [ofFirm(A), ofFirm(B), C], [30, 30, 60]],
  ['a firm is good for the sum of its sizes', 120, [ofFirm(maker('A', 10)), C, ofFirm(maker('B', 30))], [10, 80, 30]],
  ['a firm stands where its first badge spoke', 3, [ofFirm(A), C, ofFirm(B)], [1, 1, 1]],
  ['the lead has 60% against two badges of one firm', 100, [ofFirm(A), lead(100), ofFirm(B)], [20, 60, 20]],
  ['the badges of the lead share one enhancement', 100, [ofFirm(lead(20)), A, ofFirm(lead(100))], [20, 40, 40]],
  ['what a badge waives goes first to its own firm', 120, [ofFirm({ ...A, waive: 10 }), ofFirm(B), C], [20, 40, 60]],
  ['and then to the others', 120, [ofFirm({ ...A, waive: 30 }), ofFirm(maker('B', 40)), C], [0, 40, 80]],
  ['and stays if nobody has room', 120, [ofFirm({ ...A, waive: 30 }), ofFirm(maker('B', 40)), maker('C', 65)], [15, 40, 65]],
  ['a waiver that nobody has room for has no effect', 60, [{ ...A, waive: 30 }, maker('B', 35)], [25, 35]],
])('%s', (_, size, crowd, expected) => {
  expect(allocate(size, crowd).shares.map(({ qty }) => qty)).toEqual(expected);
});

test('the contra side is guaranteed its part after customers, and takes what the crowd leaves', () => {
  const crowd = [maker('X', 20, { customer: true }), maker('A', 50)];
  expect(allocate(120, crowd, { by: 'F' }).shares).toMatchObject([
    {
      place: 'contra',
      qty: 50,
      reason: { text: 'The crossing guarantee: 40% of 100, plus 10 that the crowd left.' },
    },
    { by: 'X', qty: 20, reason: { rule: 'Options 8 §25(a)(1)' } },
    { by: 'A', qty: 50, reason: { code: 'stated-size' } },
  ]);
});

test("a customer's contra side leaves nothing for Market Makers", () => {
  expect(allocate(50, [A], { by: 'F', customer: true }).shares).toMatchObject([{ qty: 50 }, { qty: 0 }]);
});

test('shares sum to the size, never pass a stated size, and never fall through a waiver by another', () => {
  const dice = new Dice(25);
  for (let round = 0; round < 3000; round++) {
    const size = dice.between(1, 300);
    const crowd = Array.from({ length: dice.between(0, 6) }, (_, index) =>
      maker(`M${index}`, dice.between(1, 120), {
        lead: dice.chance(0.3),
        customer: dice.chance(0.1),
        waive: dice.chance(0.3) ? dice.between(1, 60) : undefined,
      }),
    );
    const contra = dice.chance(0.4) ? { by: 'F', customer: dice.chance(0.1) } : undefined;
    const { shares, unallocated } = allocate(size, crowd, contra);
    const unwaived = allocate(
      size,
      crowd.map((member) => ({ ...member, waive: undefined })),
      contra,
    );
    const stated = crowd.reduce((sum, member) => sum + member.size, 0);

    expect([total(shares), unallocated]).toEqual(
      contra ? [size, 0] : [Math.min(size, stated), Math.max(0, size - stated)],
    );
    const wrong = shares.filter(({ place, qty }, index) => {
      const least = crowd[place]?.waive ? 0 : unwaived.shares[index].qty;
      return !Number.isInteger(qty) || qty < least || qty > (crowd[place]?.size ?? size);
    });
    expect(wrong).toEqual([]);
  }
});
