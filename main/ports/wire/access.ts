/** Who may connect. This machine always may, with no password; anyone else needs the allow-list or a password. */
import { hash, timingSafeEqual } from 'node:crypto';
import { BlockList, isIPv6 } from 'node:net';

export interface AccessOptions {
  /** Addresses and subnets such as `10.0.0.0/8`. If any are listed, nobody else may connect. */
  readonly allow?: readonly string[];
  /** Passwords by user. If any are set, a client on another machine must give its own. */
  readonly passwords?: Readonly<Record<string, string>>;
}

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4');

function listOf(entries: readonly string[]): BlockList {
  const list = new BlockList();
  for (const entry of entries) {
    const [address = '', prefix] = entry.split('/');
    if (prefix === undefined) list.addAddress(address, familyOf(address));
    else list.addSubnet(address, Number(prefix), familyOf(address));
  }
  return list;
}

const LOOPBACK = listOf(['127.0.0.0/8', '::1']);

export const isLoopback = (address: string): boolean => LOOPBACK.check(address, familyOf(address));

/** Hashing first gives equal lengths, which a constant-time comparison needs. */
export function isSameSecret(given: string, secret: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'));
}

export class Access {
  private readonly allowed: BlockList | undefined;
  private readonly passwords: ReadonlyMap<string, string>;

  constructor({ allow = [], passwords = {} }: AccessOptions = {}) {
    this.allowed = allow.length > 0 ? listOf(allow) : undefined;
    this.passwords = new Map(Object.entries(passwords));
  }

  /** Whether it is safe to listen beyond this machine. */
  get isGuarded(): boolean {
    return this.allowed !== undefined || this.passwords.size > 0;
  }

  admits(address: string): boolean {
    return isLoopback(address) || (this.allowed?.check(address, familyOf(address)) ?? this.isGuarded);
  }

  /** SoupBinTCP's passwords ignore letter case, so all of them do. */
  authenticates(address: string, user: string, password = ''): boolean {
    if (isLoopback(address) || this.passwords.size === 0) return this.admits(address);
    const secret = this.passwords.get(user);
    return (
      secret !== undefined &&
      this.admits(address) &&
      isSameSecret(password.toUpperCase(), secret.toUpperCase())
    );
  }
}
