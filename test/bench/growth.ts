/** What a command costs at one size and at ten times that size, in the engine alone and with the journal. */
import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { Exchange, formatCount, instantOf, type Command } from '../../engine/index.ts';
import { MAX_BATCH } from '../../main/sequencer/sequencer.ts';
import { applySetup, START_TIME, type Setup } from '../../main/simulation/setups/setup.ts';
import { applyAll, CYCLE, Flow, wideSetup } from './flow.ts';
import { collectGarbage } from './garbage.ts';
import { pausedWorkspace, relay, submitAll } from './journaled.ts';
import { writeHistory } from './long-history.ts';
import { median, type Benchmark } from './measure.ts';
import { inTempFolder } from './served.ts';

interface Size {
  readonly series: number;
  readonly resting: number;
  /** Orders earlier in the day. */
  readonly history: number;
}

const BASE: Size = { series: 1000, resting: 1000, history: 10_000 };
const DIMENSIONS = ['series', 'resting', 'history'] as const;
const SIZES = [BASE, ...DIMENSIONS.map((name) => ({ ...BASE, [name]: 10 * BASE[name] }))];
const ENGINE = { lap: 2000, laps: 40, warmUp: 10 };
const JOURNALED = { lap: MAX_BATCH, laps: 24, warmUp: 4 };
const ENGINE_ROUNDS = 7;
const KILLS = 11;

function exchangeOf(setup: Setup): Exchange {
  const exchange = Exchange.create({ start: instantOf(setup.date, START_TIME) });
  applySetup(exchange, setup);
  return exchange;
}

/** Microseconds of CPU time a command, for each lane. */
async function costs(lanes: readonly { flow: Flow; send(commands: Command[]): unknown }[], plan) {
  const runners = lanes.map((lane) => {
    const laps = Array.from({ length: plan.laps }, () => lane.flow.next(plan.lap));
    return (lap: number) => lane.send(laps[lap]);
  });
  const spent = await relay(runners, plan.laps, plan.warmUp);
  return spent.map(({ cpu }) => (1e6 * cpu) / (plan.lap * (plan.laps - plan.warmUp)));
}

function engineLane(size: Size) {
  const { setup, series } = wideSetup(size.series);
  const [exchange, flow] = [exchangeOf(setup), new Flow(series)];
  applyAll(exchange, flow.next((size.history / CYCLE.orders) * CYCLE.commands));
  applyAll(exchange, flow.rest(size.resting));
  return { flow, send: (commands: Command[]) => applyAll(exchange, commands) };
}

/** A longer round would lengthen the history itself, so short ones are repeated on new exchanges. */
async function engineCosts(): Promise<number[]> {
  const rounds: number[][] = [];
  while (rounds.length < ENGINE_ROUNDS) {
    const lanes = SIZES.map(engineLane);
    collectGarbage();
    rounds.push(await costs(lanes, ENGINE));
  }
  return SIZES.map((_, lane) => median(rounds.map((round) => round[lane])));
}

async function journaledCosts(folder: string): Promise<number[]> {
  const lanes = [];
  try {
    for (const size of SIZES) {
      const path = join(folder, `${lanes.length}.outcry`);
      const { setup, series } = wideSetup(size.series);
      const flow = new Flow(series);
      await writeHistory(path, size.history, setup, flow);
      const workspace = await pausedWorkspace(path, setup);
      lanes.push({ workspace, flow, send: (commands: Command[]) => submitAll(workspace, commands) });
      await submitAll(workspace, flow.rest(size.resting));
    }
    return await costs(lanes, JOURNALED);
  } finally {
    for (const { workspace } of lanes) workspace.close();
  }
}

/** The median microseconds of CPU time that the Kill Switch takes to cancel `own` orders, while `others` stay. */
function killCost(own: number, others: number): number {
  const { setup, series } = wideSetup(BASE.series);
  const [exchange, flow] = [exchangeOf(setup), new Flow(series)];
  applyAll(exchange, flow.rest(others));
  const times = Array.from({ length: KILLS }, () => {
    applyAll(exchange, flow.rest(own, 'BRC1'));
    const began = process.cpuUsage();
    const events = exchange.apply({ type: 'killSwitch', by: 'BRC1', users: ['BRC1'] });
    const { user, system } = process.cpuUsage(began);
    deepStrictEqual(events.filter(({ type }) => type === 'cancelled').length, own);
    exchange.apply({ type: 'reenable', user: 'BRC1' });
    return user + system;
  });
  return median(times);
}

const rounded = (value: number): number => Number(value.toFixed(2));

function reportGrowth(report, name: string, [base, ...grown]: number[]): Record<string, number> {
  const ratios = DIMENSIONS.map((dimension, index) => [dimension, rounded(grown[index] / base)] as const);
  const parts = ratios.map(([each, ratio]) => `${formatCount(10 * BASE[each])} ${each} × ${ratio}`);
  report(`${name}: ${rounded(base)} µs a command; ${parts.join(', ')}`);
  return Object.fromEntries(ratios);
}

export const growth: Benchmark = {
  name: 'growth',
  async run(report) {
    const engine = reportGrowth(report, 'engine', await engineCosts());
    const journaled = reportGrowth(report, 'journaled', await inTempFolder(journaledCosts));
    // The largest goes first, and warms the code up for the others.
    const [larger, crowded, base] = [
      killCost(10_000, 10_000),
      killCost(1000, 100_000),
      killCost(1000, 10_000),
    ];
    const killSwitch = { others: rounded(crowded / base), own: rounded(larger / base) };
    report(
      `Kill Switch: ${Math.round(base)} µs for 1,000 orders among 10,000; ` +
        `among 100,000 × ${killSwitch.others}; for 10,000 orders × ${killSwitch.own}`,
    );
    const growthRatio = Math.max(...Object.values(engine), ...Object.values(journaled));
    return { growthRatio, growth: { engine, journaled, killSwitch } };
  },
};
