/** How a Logon's HeartBtInt becomes the time-out of Options 3 §18(d) and (g). */
import type { Connection, Problem } from '../../../../engine/index.ts';
import type { PortContext } from '../../wire/gateway.ts';
import type { Link } from '../../wire/link.ts';

/** The bounds of §18(g), in seconds. */
export const HEARTBEAT_BOUNDS = { least: 1, most: 30 };
/** A heartbeat that leaves on time arrives a little late, so the logoff waits this long past the time-out. */
export const GRACE_MS = 500;
/** This far into the grace, a Test Request gives a live client its last chance. */
export const TEST_REQUEST_MS = 100;

/** Every Logon must carry a HeartBtInt, so it is not taken as a choice to give up a lodged time-out under (g)(2). */
export function connectFix(
  context: PortContext,
  link: Link,
  user: string,
  heartbeatMs: number,
): Connection | Problem {
  const { inspect } = context.exchange;
  const firm = inspect.users().find(({ id }) => id === user)?.firm;
  const lodged = firm === undefined ? [] : inspect.risk.firm(firm).lodged;
  const isLodged = lodged.some(
    (each) => each.user === user && each.port === 'fix' && each.timeout !== undefined,
  );
  return link.connect(user, 'fix', isLodged ? {} : { timeout: heartbeatMs });
}
