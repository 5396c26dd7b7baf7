import {
  parseCommand,
  VENUE_WORDS,
  type Command,
  type CommandRequest,
  type Exchange,
  type IsoDate,
  type Venue,
} from '../../../engine/index.ts';

/** What a new exchange starts with. */
export interface Setup {
  /** Default `phlx`. */
  readonly venue?: Venue;
  /** The first trading day. */
  readonly date: IsoDate;
  /** Market Operations' commands that admit the members and list the series. */
  readonly commands: readonly Command[];
  /** Whether simulated members and markets run in it. */
  readonly simulated: boolean;
}

/** A new workspace or drill starts here unless it asks for the pre-open. */
export const START_TIME = '10:00';

/** For requests that the program itself wrote, so a refusal is a defect in Outcry. */
export function commandOf(request: CommandRequest): Command {
  const { value, problem } = parseCommand(request);
  if (problem) throw new Error(`A built-in ${request.type} request is wrong: ${problem.text}`);
  return value;
}

/** A built-in set-up on a venue. Its Lead Market Maker is named after that role, so it takes the venue's name for it. */
export function builtInOn(venue: Venue | undefined, setup: Setup): Setup {
  if (venue === undefined) return setup;
  const commands = setup.commands.map((command) =>
    command.type === 'firm' && command.name
      ? { ...command, name: command.name.replace(VENUE_WORDS.phlx.leadMaker, VENUE_WORDS[venue].leadMaker) }
      : command,
  );
  return { ...setup, venue, commands };
}

/** Runs a set-up's commands, none of which may be refused. */
export function applySetup(exchange: Exchange, setup: Setup): void {
  for (const command of setup.commands) {
    const refused = exchange.apply(command).find((event) => event.type === 'refused');
    if (refused) throw new Error(`The set-up was refused: ${refused.problem.text}`);
  }
}
