/** Sends the five market data feeds to one address. They outlive a change of workspace, with new sessions. */
import type { Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { codeOf, InputError, messageOf } from '../../files/input-error.ts';
import type { PortHost } from '../hub/hub.ts';
import { Access, isLoopback, type AccessOptions } from '../wire/access.ts';
import { Channels } from './channels.ts';
import { FEEDS } from './outlet.ts';
import { Publisher } from './publisher.ts';
import { Sender, serveRequests } from './udp.ts';

const HEARTBEAT_MS = 1000;
const HIGHEST_PORT = 65_535;

export interface FeedOptions extends AccessOptions {
  /** An IP address, unicast or multicast. */
  readonly address: string;
  /** The first of five consecutive ports: Top of Market, Depth, Order, Trade and Spread. */
  readonly port: number;
  /** Where retransmission requests are heard. Default: the port after those five. 0 takes a free one. */
  readonly requestPort?: number;
  /** The address on which they are heard. Default 127.0.0.1. */
  readonly bind?: string;
}

export interface Feeds {
  close(): Promise<void>;
}

/**
 * Records its ports in `host.ports`, by each feed's name and as `feedRequests`. A socket that fails is noted in
 * `host.portProblems`, as `feeds` or `feedRequests`.
 */
export async function startFeeds(host: PortHost, options: FeedOptions): Promise<Feeds> {
  const { address, port } = options;
  checkDestination(options);
  const failed = (error: unknown): undefined => {
    const isNews = host.portProblems.feeds === undefined;
    host.portProblems.feeds = `The feeds cannot be sent to ${address}: ${messageOf(error)}.`;
    if (isNews) host.announce('status');
  };
  const sender = await Sender.open(address, failed).catch(failed);
  if (!sender) return { close: () => Promise.resolve() };

  const channels = new Channels((feed, packet) => sender.send(port + FEEDS.indexOf(feed), packet));
  FEEDS.forEach((feed, index) => (host.ports[feed] = port + index));
  const requests = await hearRequests(host, channels, options);
  const unfollow = follow(host, channels);
  const heartbeats = setInterval(() => channels.beat(), HEARTBEAT_MS).unref();
  const close = async (): Promise<void> => {
    clearInterval(heartbeats);
    unfollow();
    await Promise.all([sender.close(), requests && once(requests.close(), 'close')]);
  };
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= close()) };
}

function checkDestination({ address, port }: FeedOptions): void {
  if (isIP(address) === 0)
    throw new InputError('bad-value', `The feeds need an IP address such as 127.0.0.1, not ${address}.`);
  const highest = HIGHEST_PORT - FEEDS.length;
  if (!Number.isInteger(port) || port < 1 || port > highest)
    throw new InputError('bad-value', `The feeds' first port must be from 1 to ${highest}, not ${port}.`);
}

async function hearRequests(
  host: PortHost,
  channels: Channels,
  options: FeedOptions,
): Promise<Socket | undefined> {
  const { allow, bind = '127.0.0.1', port, requestPort = port + FEEDS.length } = options;
  try {
    // A request carries no password, so only the allow-list can admit another machine.
    const access = new Access({ allow });
    const address = isLoopback(bind) || access.isGuarded ? bind : '127.0.0.1';
    const socket = await serveRequests(channels, access, address, requestPort);
    host.ports.feedRequests = socket.address().port;
    return socket;
  } catch (error) {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    host.portProblems.feedRequests = `Feed retransmission cannot listen on port ${requestPort}: ${cause}.`;
    return undefined;
  }
}

/** Publishes whichever workspace is open, until the returned function is called. */
function follow(host: PortHost, channels: Channels): () => void {
  let detach: (() => void) | undefined;
  const leave = (): void => {
    detach?.();
    channels.end();
  };
  const join = (): void => {
    leave();
    const hub = host.workspace.ports;
    let isWanted = true;
    detach = () => (isWanted = false);
    // In a turn, because the directory gives instruments their stored numbers.
    hub.inTurn(() => {
      if (isWanted) detach = hub.addReporter(new Publisher(hub, channels));
    });
  };
  host.on('opened', join).on('failed', leave);
  join();
  return () => {
    host.off('opened', join).off('failed', leave);
    leave();
  };
}
