/** Kills a host under load, again and again on one workspace, and checks it after each restart. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Dice } from '../../main/simulation/market/dice.ts';
import { ApiLoad } from './api-load.ts';
import { FixLoad } from './fix-load.ts';
import { spawnHost, spawnOutcry } from './host-process.ts';
import { faultsIn, readBooks } from './reckoning.ts';

const MOST_ANSWERS = 100;
const MOST_DELAY_MS = 8;
/** In one round of this many, a start-up is killed as well. */
const EARLY_KILL_ODDS = 8;
const LONGEST_ROUND_MS = 180_000;

function picker(seed: number) {
  const dice = new Dice(seed);
  return (below: number) => dice.between(0, below - 1);
}

export class CrashRounds {
  readonly faults: string[] = [];
  kills = 0;
  earlyKills = 0;
  books;

  readonly api;
  readonly fix;
  private readonly path;
  private readonly pick;
  private startMs = 0;

  constructor(path: string, seed: number) {
    this.path = path;
    // Each has its own dice, so that the order in which answers come does not move the kills.
    this.pick = picker(seed);
    this.api = new ApiLoad(picker(seed + 1));
    this.fix = new FixLoad(picker(seed + 2));
  }

  async round() {
    const { pick, api, fix } = this;
    if (pick(EARLY_KILL_ODDS) === 0) await this.killStartUp();
    let answersLeft = 1 + pick(MOST_ANSWERS);
    const delayMs = pick(MOST_DELAY_MS);
    await this.withHost('SIGKILL', async () => {
      const enough = Promise.withResolvers();
      for (const load of [api, fix]) load.start(() => --answersLeft === 0 && enough.resolve());
      await enough.promise;
      await sleep(delayMs);
    });
    this.kills++;
  }

  /** Checks the last kill, stops in good order and runs `outcry verify`. Returns what that printed. */
  async finish() {
    await this.withHost('SIGTERM', () => undefined);
    const { ended, output } = spawnOutcry(['verify', '--data', this.path]);
    if ((await ended) !== 0) this.faults.push(output.text);
    return output.text.trim();
  }

  /** The workspace is opened late in a start-up, after the program has loaded. */
  private async killStartUp() {
    const host = spawnHost(this.path);
    await sleep((this.startMs * (60 + this.pick(40))) / 100);
    await host.kill();
    this.earlyKills++;
  }

  private async withHost(signal, work) {
    const host = spawnHost(this.path);
    const watchdog = setTimeout(() => host.kill(), LONGEST_ROUND_MS);
    try {
      const done = this.recover(host).then(work);
      if (await Promise.race([done.then(() => false), host.ended.then(() => true)]))
        throw new Error(`The host ended or hung.\n${host.output.text}${this.fix.faults.join('\n')}`);
    } finally {
      clearTimeout(watchdog);
      await host.kill(signal);
    }
    await Promise.all([this.api.closed, this.fix.closed]);
  }

  private async recover(host) {
    const { api, fix } = this;
    const began = performance.now();
    const ready = await host.ready();
    if (!ready) throw new Error(`The host did not start.\n${host.output.text}`);
    this.startMs = performance.now() - began;
    await api.connect(ready.url);
    await fix.logOn(ready.ports.fix);
    await api.tryAgain();
    await fix.settle();
    this.books = readBooks(this.path);
    this.faults.push(...faultsIn(this.books, api, fix));
  }
}
