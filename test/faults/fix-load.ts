/** Orders and cancels from one FIX session, which keeps its sequence numbers through every kill. */
import { once } from 'node:events';
import { connect } from 'node:net';
import { DICTIONARIES } from '../../main/ports/fix/codec/dictionary.ts';
import { encodeFields, frame, utcTimestamp } from '../../main/ports/fix/codec/encode.ts';
import { FrameReader } from '../../main/ports/fix/codec/framing.ts';
import { parseFix } from '../../main/ports/fix/codec/parse.ts';

export const FIX_USER = 'BRC1';
const CALL = { 55: 'XYZ', 541: '20260320', 201: 1, 202: 50 };
const WINDOW = 6;

const pairsOf = (tags) => Object.entries(tags).map(([tag, value]) => [Number(tag), value]);

export class FixLoad {
  /** By ClOrdID: what the session's reports add up to. */
  readonly orders = new Map<string, { filled: number; cancelled: boolean }>();
  readonly faults: string[] = [];
  readonly execIds = new Set<string>();
  sentAgain = 0;
  recovered = 0;

  private readonly pick;
  private readonly sent = [];
  private readonly resting = [];
  private expected = 1;
  private socket;
  private onAnswer;
  private onHeartbeat;
  private ids = 0;

  constructor(pick) {
    this.pick = pick;
  }

  /** Resolves once each side has all that the other ever sent. */
  async logOn(port: number) {
    const reader = new FrameReader();
    const answered = Promise.withResolvers();
    this.onAnswer = undefined;
    this.socket = connect(port, '127.0.0.1').on('error', () => undefined);
    this.socket.setNoDelay(true).on('data', (chunk) => {
      for (const { bytes } of reader.read(chunk)) this.take(parseFix(bytes, DICTIONARIES.fix));
      answered.resolve();
    });
    this.closed = new Promise((resolve) => this.socket.on('close', resolve));
    await once(this.socket, 'connect');
    this.send('A', { 98: 0, 108: 30 });
    await answered.promise;
    await this.settle();
  }

  /** Waits for the answer to a Test Request. One that falls in a gap is never answered, so it asks until one is. */
  async settle() {
    const { promise, resolve } = Promise.withResolvers();
    const first = this.sent.length + 1;
    this.onHeartbeat = (id) => Number(id) >= first && resolve();
    const ask = () => this.send('1', { 112: this.sent.length + 1 });
    const again = setInterval(ask, 50);
    ask();
    await Promise.race([promise, this.closed]);
    clearInterval(again);
  }

  /** Runs until the host dies. */
  start(onAnswer) {
    this.onAnswer = () => (onAnswer(), this.step());
    for (let count = 0; count < WINDOW; count++) this.step();
  }

  private step() {
    const { pick } = this;
    const common = { 11: `F${++this.ids}`, 60: utcTimestamp(Date.now()) };
    if (pick(5) === 0 && this.resting.length > 0)
      return this.send('F', { ...common, 41: this.resting.pop() });
    const terms = { 54: 1 + pick(2), 38: 1 + pick(9), 40: 2, 44: `1.1${pick(5)}`, 77: 'O', 204: 0 };
    this.send('D', { ...common, ...CALL, ...terms });
  }

  private send(type, body) {
    this.write(type, { 34: this.sent.push({ type, body, at: utcTimestamp(Date.now()) }) }, body);
  }

  private write(type, header, body) {
    const standard = { 49: FIX_USER, 52: utcTimestamp(Date.now()), 56: 'PHLX', ...header };
    this.socket.write(frame(encodeFields([[35, type], ...pairsOf(standard), ...pairsOf(body)])));
  }

  private resend(first: number) {
    for (let seq = first; seq <= this.sent.length; seq++) {
      const { type, body, at } = this.sent[seq - 1];
      const header = { 34: seq, 43: 'Y', 122: at };
      if (type === 'D' || type === 'F') {
        this.write(type, header, body);
        this.sentAgain++;
      } else this.write('4', header, { 123: 'Y', 36: seq + 1 });
    }
  }

  private take(message) {
    const { type, seq, possDup } = message;
    if (type === '2') this.resend(Number(message.get(7)));
    if (seq > this.expected) {
      if (type === 'A') this.send('2', { 7: this.expected, 16: 0 });
    } else if (seq < this.expected) {
      if (!possDup) this.faults.push(`FIX used sequence number ${seq} twice.`);
    } else {
      this.expected = type === '4' ? Number(message.get(36)) : seq + 1;
      if (type === '8') this.report(message);
      else if (type === '9') this.onAnswer?.();
      else if (type === '0') this.onHeartbeat(message.get(112));
      else if (['3', '5', 'j'].includes(type)) this.faults.push(`FIX answered: ${message.get(58)}`);
    }
  }

  private report(message) {
    const [execId, execType, id] = [message.get(17), message.get(150), message.get(41) ?? message.get(11)];
    if (this.execIds.has(execId)) this.faults.push(`ExecID ${execId} was used twice.`);
    this.execIds.add(execId);
    if (message.possDup) this.recovered++;
    if (execType === '0') {
      if (this.orders.has(id)) this.faults.push(`Order ${id} was accepted twice.`);
      this.orders.set(id, { filled: 0, cancelled: false });
      this.resting.push(id);
    } else if (execType === '4') this.orders.get(id).cancelled = true;
    else if (execType === '8') this.faults.push(`The load was rejected: ${message.get(58)}`);
    else this.orders.get(id).filled += Number(message.get(32) ?? 0);
    if (execType === '0' || execType === '4') this.onAnswer?.();
  }
}
