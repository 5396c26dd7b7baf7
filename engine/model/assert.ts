/** Assertions stay on in production: stopping is better than a wrong fill. */
export function assert(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(`Engine invariant broken: ${message}`);
}
