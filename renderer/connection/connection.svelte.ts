import { API_PATH, CLOSE_ON_WRONG_TOKEN } from '../../api/index.ts';
import { HostClient, type LinkState } from './client.ts';

export const connection = $state<{ link: LinkState }>({ link: 'connecting' });

// The page's own query carries the token.
const address = `${location.origin.replace(/^http/, 'ws')}${API_PATH}${location.search || '?'}${CLOSE_ON_WRONG_TOKEN}`;

export const host = new HostClient(
  () => new WebSocket(address),
  (link) => (connection.link = link),
);

export const LINK_LABELS: Readonly<Record<LinkState, string>> = {
  connecting: 'Connecting',
  connected: 'Connected',
  lost: 'Reconnecting',
  refused: 'Not connected',
};

export const LINK_ADVICE: Readonly<Partial<Record<LinkState, string>>> = {
  lost: 'Outcry is not answering. This page keeps trying, and catches up when it is back.',
  refused: 'This address is not valid for the Outcry that is running. Open the address that Outcry printed.',
};
