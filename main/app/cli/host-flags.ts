/** The flags that `outcry` and `outcry serve` share. */
import { InvalidArgumentError, type Command } from 'commander';
import { WIRE_PORTS, type WirePort } from '../../../api/index.ts';
import { USUAL_WIRE_PORTS } from '../../ports/hub/listeners.ts';
import { ADDRESS, DESTINATION, PORT_NUMBER, SUBNET, type PortValue } from '../../ports/port-values.ts';
import type { PortSettings } from '../../ports/ports-file.ts';
import type { StartOptions } from '../start.ts';

export type HostFlags = Pick<StartOptions, 'data' | 'setup' | 'venue' | 'port'> &
  Pick<PortSettings, 'bind' | 'allow' | 'feeds'> &
  Partial<Record<`${WirePort}Port`, number>> & { readonly ports?: string };

function flag<Value>(noun: string, kind: PortValue<Value>): (text: string) => Value {
  return (text) => {
    const value = kind.read(text.trim());
    if (value === undefined) throw new InvalidArgumentError(`${noun} is ${kind.expected}.`);
    return value;
  };
}

const portNumber = flag('A port', PORT_NUMBER);

function withAllowed(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(',').map(flag('Each', SUBNET))];
}

export function withPortFlags(command: Command): Command {
  command.option('--port <number>', "the terminal's port; 0 takes a free one for every listener", portNumber);
  for (const name of WIRE_PORTS) {
    const help = `the ${name.toUpperCase()} port (default: ${USUAL_WIRE_PORTS[name]})`;
    command.option(`--${name}-port <number>`, help, portNumber);
  }
  return command
    .option('--bind <address>', 'where those five listen (default: 127.0.0.1)', flag('It', ADDRESS))
    .option('--allow <addresses>', 'other machines or subnets that may connect; may be repeated', withAllowed)
    .option('--feeds <address:port>', 'where to send the market data feeds', flag('It', DESTINATION))
    .option('--ports <file>', 'a YAML file of these settings, and of passwords by user');
}

export function startOptionsOf(flags: HostFlags): StartOptions {
  const { data, setup, venue, port, bind, allow, feeds } = flags;
  const ports = Object.fromEntries(WIRE_PORTS.map((name) => [name, flags[`${name}Port`]]));
  return { data, setup, venue, port, portsFile: flags.ports, listeners: { bind, allow, feeds, ports } };
}
