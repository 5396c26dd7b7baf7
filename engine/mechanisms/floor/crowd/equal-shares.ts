export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Divides `contracts` equally, each up to its room (Options 8 §25(c)(3)(B)). Odd ones go to the earliest. */
export function equalShares(contracts: number, rooms: readonly number[]): number[] {
  let left = contracts;
  let sharing = rooms.length;
  for (const room of rooms.toSorted((a, b) => a - b)) {
    if (room * sharing > left) break;
    left -= room;
    sharing--;
  }
  if (sharing === 0) return [...rooms];
  const level = Math.floor(left / sharing);
  let odd = left % sharing;
  return rooms.map((room) => (room <= level ? room : level + (odd-- > 0 ? 1 : 0)));
}
