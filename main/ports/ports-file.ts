/** The listeners' settings, from a ports file and from flags. `docs/protocols/ports.md` describes the file. */
import { WIRE_PORTS } from '../../api/index.ts';
import { fields } from '../../engine/index.ts';
import { FileError } from '../files/file-error.ts';
import { InputError } from '../files/input-error.ts';
import { readTextFile } from '../files/text-file.ts';
import type { YamlNode } from '../files/yaml-node.ts';
import { parseYaml } from '../files/yaml.ts';
import type { ListenerOptions } from './hub/listeners.ts';
import {
  ADDRESS,
  DESTINATION,
  PORT_NUMBER,
  SUBNET,
  type Destination,
  type PortValue,
} from './port-values.ts';
import { Access, isLoopback } from './wire/access.ts';

const KEYS = ['bind', 'allow', 'ports', 'feeds', 'passwords'] as const;

export interface PortSettings extends ListenerOptions {
  readonly feeds?: Destination;
}

/** Each flag takes the place of the file's value. */
export function portSettings(file: string | undefined, flags: PortSettings = {}): PortSettings {
  const root = file === undefined ? undefined : rootOf(file);
  const stored = root ? settingsIn(root) : {};
  const settings = {
    ...stored,
    ...given(flags),
    ports: { ...stored.ports, ...given(flags.ports ?? {}) },
  };
  const { bind } = settings;
  if (bind === undefined || isLoopback(bind) || new Access(settings).isGuarded) return settings;
  const danger = `Listening on ${bind} would let anyone on the network trade.`;
  if (flags.bind === undefined) root?.require('bind').fail(`${danger} Add "allow" or "passwords".`);
  throw new InputError('unguarded', `${danger} Add --allow, or passwords in a --ports file.`);
}

function given<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as Partial<Values>;
}

function rootOf(file: string): YamlNode {
  const [root, second] = parseYaml(readTextFile(file), file);
  second?.fail('A ports file holds one document. Remove the "---" above this line.');
  if (root && !root.isText) return root;
  throw new FileError(root ?? { file }, `A ports file needs some of the keys ${KEYS.join(', ')}.`);
}

function settingsIn(root: YamlNode): PortSettings {
  const { bind, allow, ports, feeds, passwords } = root.keys(KEYS);
  const numbers = Object.entries(ports?.keys(WIRE_PORTS) ?? {});
  return {
    bind: bind && valueOf(bind, ADDRESS),
    allow: allow?.oneOrMore().map((node) => valueOf(node, SUBNET)),
    ports: Object.fromEntries(numbers.map(([name, node]) => [name, valueOf(node, PORT_NUMBER)])),
    feeds: feeds && valueOf(feeds, DESTINATION),
    passwords: passwords && passwordsIn(passwords),
  };
}

function valueOf<Value>(node: YamlNode, kind: PortValue<Value>): Value {
  return node.read(fields.field(kind.expected, (text) => kind.read(text)));
}

/** No message here repeats a password, as errors end up in logs. */
function passwordsIn(map: YamlNode): Record<string, string> {
  if (!(map.content instanceof Map)) map.fail('"passwords" needs a line for each user, as in BRA1: secret.');
  const passwords = new Map<string, string>();
  for (const [name, node] of map.entries()) {
    const user =
      fields.memberId.safeParse(name).data ?? node.fail("A user's id is up to 16 letters, digits, - and _.");
    if (passwords.has(user)) node.fail(`${user} is given a password twice.`);
    const { content } = node;
    if (typeof content === 'string' && /^[!-~]{1,64}$/.test(content)) passwords.set(user, content);
    else node.fail(`${user}'s password must be 1 to 64 ASCII letters, digits and signs, with no space.`);
  }
  return Object.fromEntries(passwords);
}
