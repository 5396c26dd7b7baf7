/** One WebSocket client: reads its calls and answers them. A bad client can lose only its own connection. */
import type { WebSocket } from 'ws';
import { z } from 'zod';
import { MAX_MESSAGE_BYTES, type CallName, type HostMessage } from '../../api/index.ts';
import { fields as f, formatCount, type Problem } from '../../engine/index.ts';
import { InputError, messageOf } from '../files/input-error.ts';
import type { Host } from '../host/host.ts';
import { Job, Json } from '../host/job.ts';
import { CALLS } from './calls.ts';
import { CallError, readParams } from './protocol/params.ts';
import { Subscriptions, type Outlet } from './protocol/subscriptions.ts';

const MAX_UNANSWERED = 10_000;
const BEHIND_BYTES = 1024 * 1024;
const MAX_BACKLOG_BYTES = 64 * 1024 * 1024;

/** A client may send calls that rely on one of these without waiting for its answer, so they wait here instead. */
const IN_TURN: readonly CallName[] = ['newWorkspace', 'importFirmFile', 'openDrillFile'];
const NEVER_HELD: readonly CallName[] = ['progress', 'cancel'];

const callName = f.field<CallName>(`one of ${Object.keys(CALLS).join(', ')}`, (text) =>
  Object.hasOwn(CALLS, text) ? (text as CallName) : undefined,
);
const envelope = z.strictObject({ ref: z.number(), call: callName, params: z.unknown().optional() });

function problemOf(error: unknown): Problem {
  if (error instanceof CallError) return error.problem;
  if (error instanceof InputError) return { code: error.code, text: error.message, field: error.field };
  return { code: 'internal', text: `Outcry could not do that: ${messageOf(error)}.` };
}

function decode(data: Buffer, isBinary: boolean): unknown {
  if (data.length > MAX_MESSAGE_BYTES) {
    const text = `A message may be at most ${formatCount(MAX_MESSAGE_BYTES)} bytes, not ${formatCount(data.length)}.`;
    throw new InputError('too-large', text);
  }
  if (isBinary) throw new InputError('malformed', 'A message must be JSON text, not binary.');
  try {
    return JSON.parse(data.toString());
  } catch (error) {
    throw new InputError('malformed', `The message is not JSON: ${messageOf(error)}.`);
  }
}

function refOf(message: unknown): number | null {
  const hasRef = typeof message === 'object' && message !== null && 'ref' in message;
  return hasRef && typeof message.ref === 'number' ? message.ref : null;
}

export class ClientSession implements Outlet {
  private readonly socket: WebSocket;
  private readonly host: Host;
  private readonly subscriptions: Subscriptions;
  private readonly jobs = new Map<Job, number>();
  /** Settles once the call that later ones wait for has been carried out. */
  private turn: Promise<unknown> | undefined;
  private unanswered = 0;

  constructor(socket: WebSocket, host: Host) {
    this.socket = socket;
    this.host = host;
    this.subscriptions = new Subscriptions(host, this);
    socket.on('message', (data, isBinary) => void this.receive(data as Buffer, isBinary));
    socket.on('close', () => {
      this.subscriptions.close();
      for (const job of this.jobs.keys()) job.cancel();
    });
  }

  sendUpdate(ref: number, json: string | Uint8Array): void {
    this.sendJson(ref, 'update', json);
  }

  sendError(ref: number | null, error: unknown): void {
    this.send({ ref, error: problemOf(error) });
  }

  isBehind(): boolean {
    return this.socket.bufferedAmount > BEHIND_BYTES;
  }

  private async receive(data: Buffer, isBinary: boolean): Promise<void> {
    let ref: number | null = null;
    let job: Job | undefined;
    this.unanswered++;
    try {
      const message = decode(data, isBinary);
      ref = refOf(message);
      if (this.unanswered > MAX_UNANSWERED) {
        throw new InputError('busy', `At most ${formatCount(MAX_UNANSWERED)} calls may await an answer.`);
      }
      const { call, params, ref: known } = readParams(envelope, message);
      while (this.turn && !NEVER_HELD.includes(call)) {
        await this.turn;
        // The call that it waited for was cancelled with the connection.
        if (this.socket.readyState !== this.socket.OPEN) return;
      }
      const { host, subscriptions, jobs } = this;
      const asJob = (): Job => {
        job ??= new Job();
        jobs.set(job, known);
        return job;
      };
      const answer: unknown = CALLS[call]({ host, subscriptions, ref: known, params, jobs, asJob });
      if (job && IN_TURN.includes(call))
        this.turn = Promise.allSettled([answer]).then(() => (this.turn = undefined));
      const result = await answer;
      if (result instanceof Json) this.sendJson(known, 'result', result.bytes);
      else this.send({ ref: known, result });
      if (call === 'command' || call === 'clock') subscriptions.hurry();
    } catch (error) {
      this.sendError(ref, error);
    } finally {
      this.unanswered--;
      if (job) this.jobs.delete(job);
    }
  }

  private send(message: HostMessage): void {
    this.write(JSON.stringify(message));
  }

  private sendJson(ref: number, key: 'result' | 'update', json: string | Uint8Array): void {
    const head = `{"ref":${ref},"${key}":`;
    if (typeof json === 'string') this.write(`${head}${json}}`);
    // Joining a large export into one buffer would hold up trading, so it goes as fragments of one message.
    else this.write(head, json, '}');
  }

  private write(...fragments: (string | Uint8Array)[]): void {
    if (this.socket.bufferedAmount > MAX_BACKLOG_BYTES) return this.socket.terminate();
    for (const [index, fragment] of fragments.entries())
      this.socket.send(fragment, { binary: false, fin: index === fragments.length - 1 });
  }
}
