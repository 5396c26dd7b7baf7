/**
 * The terminal is a Client Application like any other, with a connection for each user and port. The host
 * keeps them up, so a closed or hidden page cancels nothing. One that a user drops or silences stays down
 * until that user reconnects it.
 */
import { terminalConnectionId } from '../../api/index.ts';
import { PORTS, type Command, type Port, type User } from '../../engine/index.ts';
import type { Sequencer } from '../sequencer/sequencer.ts';

export class TerminalConnections {
  private readonly sequencer: Sequencer;
  private connecting = false;

  constructor(sequencer: Sequencer, simulatedUsers: readonly string[]) {
    this.sequencer = sequencer;
    for (const user of sequencer.exchange.inspect.users()) {
      if (!simulatedUsers.includes(user.id)) this.connect(user);
    }
    sequencer.on('committed', (applied) => {
      for (const { command, events } of applied) {
        if (command.type === 'user' && events.some(({ type }) => type === 'user')) this.connect(command);
      }
    });
  }

  /** Puts a member's command on its terminal connection, unless it names another. */
  route(command: Command): Command {
    // A new user's first command may come before its connections are committed.
    if (this.connecting) {
      this.connecting = false;
      this.sequencer.flush();
    }
    if ('connection' in command && command.connection !== undefined) return command;
    switch (command.type) {
      case 'order':
      case 'complexOrder':
      case 'cross':
      case 'respond':
        return { ...command, connection: this.find(command.by, command.port ?? 'fix') };
      case 'releaseTickets': {
        const connections = Object.fromEntries(PORTS.map((port) => [port, this.find(command.by, port)]));
        return { ...command, connections };
      }
      case 'quotes':
        return { ...command, connection: this.find(command.by, 'sqf') };
      case 'massCancel':
        return { ...command, connection: this.find(command.by, 'fix') };
      case 'replace':
      case 'cancel': {
        const port = this.sequencer.exchange.inspect.openOrder(command.by, command.id)?.order.port;
        return { ...command, connection: port && this.find(command.by, port) };
      }
      default:
        return command;
    }
  }

  private find(user: string, port: Port): string | undefined {
    const connection = this.sequencer.exchange.inspect.risk.connection(terminalConnectionId(user, port));
    return connection?.user === user && connection.port === port ? connection.id : undefined;
  }

  /**
   * After a restart the connection asks for the same settings as before, unless the member has lodged a time-out
   * since.
   */
  private connect({ id: by, firm, role }: User): void {
    const { risk } = this.sequencer.exchange.inspect;
    for (const port of PORTS.filter((each) => each !== 'sqf' || role === 'market-maker')) {
      const id = terminalConnectionId(by, port);
      const earlier = risk.connection(id);
      if (earlier && earlier.lostBy !== 'restart') continue;
      const asked = { ...earlier?.asked };
      if (asked.timeout !== undefined) {
        const lodged = risk.firm(firm).lodged.find((each) => each.user === by && each.port === port);
        if (lodged?.timeout !== undefined) delete asked.timeout;
      }
      this.sequencer.post({ type: 'connect', id, by, port, ...asked }, 'host');
      this.connecting = true;
    }
  }
}
