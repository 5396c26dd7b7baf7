import { API_PATH, CLOSE_ON_WRONG_TOKEN } from '../../api/index.ts';
import { HostClient, type Link } from './client.ts';

export const connection = $state<{ link: Link }>({ link: 'connecting' });

// The page's own query carries the token.
const address = `${location.origin.replace(/^http/, 'ws')}${API_PATH}${location.search || '?'}${CLOSE_ON_WRONG_TOKEN}`;

export const host = new HostClient(
  () => new WebSocket(address),
  (link) => (connection.link = link),
);
