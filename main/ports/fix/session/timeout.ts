/** How a Logon's HeartBtInt becomes the time-out of Options 3 §18(d) and (g). */

/** The bounds of §18(g), in seconds. */
export const HEARTBEAT_BOUNDS = { least: 1, most: 30 };
/** A heartbeat that leaves on time arrives a little late, so the logoff waits this long past the time-out. */
export const GRACE_MS = 500;
/** This far into the grace, a Test Request gives a live client its last chance. */
export const TEST_REQUEST_MS = 100;
