/** Without the letters that look like digits, so that an id can be read out. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Random, because a counter would collide with another window acting as the same user. */
export function newOrderId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(7));
  return `T${Array.from(bytes, (byte) => ALPHABET.charAt(byte % ALPHABET.length)).join('')}`;
}
