/** Ports and addresses as people write them, read alike from a flag and from a ports file. */
import { isIP, isIPv4 } from 'node:net';
import { FEEDS } from './feeds/outlet.ts';

const HIGHEST_PORT = 65_535;
/** Each feed takes the next port, and retransmission the one after them. */
const HIGHEST_FEED_PORT = HIGHEST_PORT - FEEDS.length;

export interface PortValue<Value> {
  /** The words that follow "must be" in an error message. */
  readonly expected: string;
  read(text: string): Value | undefined;
}

export interface Destination {
  readonly address: string;
  readonly port: number;
}

export const PORT_NUMBER: PortValue<number> = {
  expected: `a number from 0 to ${HIGHEST_PORT}`,
  read: (text) => (/^\d{1,5}$/.test(text) && Number(text) <= HIGHEST_PORT ? Number(text) : undefined),
};

export const ADDRESS: PortValue<string> = {
  expected: 'an IP address such as 127.0.0.1 or 0.0.0.0',
  read: (text) => (text.toLowerCase() === 'localhost' ? '127.0.0.1' : isIP(text) ? text : undefined),
};

export const SUBNET: PortValue<string> = {
  expected: 'an IP address or a subnet such as 10.1.0.0/16',
  read(text) {
    const [, host = '', prefix] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
    const address = ADDRESS.read(host);
    if (address === undefined || prefix === undefined) return address;
    return Number(prefix) <= (isIPv4(address) ? 32 : 128) ? `${address}/${Number(prefix)}` : undefined;
  },
};

export const DESTINATION: PortValue<Destination> = {
  expected: `an IPv4 address and a port from 1 to ${HIGHEST_FEED_PORT}, such as 127.0.0.1:7480`,
  read(text) {
    const [, host = '', number = ''] = /^(.+):(\d+)$/.exec(text) ?? [];
    const [address, port] = [ADDRESS.read(host), PORT_NUMBER.read(number)];
    const fits = port !== undefined && port > 0 && port <= HIGHEST_FEED_PORT;
    return address !== undefined && isIPv4(address) && fits ? { address, port } : undefined;
  },
};
