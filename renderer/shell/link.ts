import type { Link } from '../connection/client.ts';

export const LINK_LABELS: Readonly<Record<Link, string>> = {
  connecting: 'Connecting',
  connected: 'Connected',
  lost: 'Reconnecting',
  refused: 'Not connected',
};

export const LINK_ADVICE: Readonly<Partial<Record<Link, string>>> = {
  lost: 'Outcry is not answering. This page keeps trying, and catches up when it is back.',
  refused: 'This address is not valid for the Outcry that is running. Open the address that Outcry printed.',
};
