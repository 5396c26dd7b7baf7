/** The page's end of the WebSocket. It reconnects and watches again by itself, but never repeats a call. */
import {
  MAX_MESSAGE_BYTES,
  WRONG_TOKEN_CLOSE_CODE,
  type CallName,
  type Calls,
  type HostMessage,
  type ViewRequest,
} from '../../api/index.ts';
import type { Problem } from '../../engine/index.ts';

/** `refused`: the host did not accept the token, and trying again cannot help. */
export type LinkState = 'connecting' | 'connected' | 'lost' | 'refused';

export type Answer<Result> =
  | { readonly result: Result; readonly problem?: undefined }
  | { readonly result?: undefined; readonly problem: Problem };

type Listener = (answer: Answer<unknown>) => void;

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 2000;

const NOT_SENT: Problem = { code: 'not-sent', text: 'Outcry is not connected, so nothing was sent.' };
const TOO_LONG: Problem = { code: 'too-long', text: 'This is too long to send.' };
const UNANSWERED: Problem = {
  code: 'unanswered',
  text: 'The connection was lost before the answer came. Look in the Journal before you send this again.',
};

export class HostClient {
  private readonly open: () => WebSocket;
  private readonly onLink: (link: LinkState) => void;
  private readonly calls = new Map<number, Listener>();
  private readonly watches = new Map<number, { request: ViewRequest; listener: Listener }>();
  private socket: WebSocket | undefined;
  private lastRef = 0;
  private retryMs = FIRST_RETRY_MS;

  constructor(open: () => WebSocket, onLink: (link: LinkState) => void) {
    this.open = open;
    this.onLink = onLink;
    this.connect();
  }

  call<Name extends CallName>(
    name: Name,
    params: Calls[Name]['params'],
  ): Promise<Answer<Calls[Name]['result']>> {
    return this.begin(name, params).answer;
  }

  /** As `call`, but also gives the `ref` that the `progress` and `cancel` calls take. */
  begin<Name extends CallName>(
    name: Name,
    params: Calls[Name]['params'],
  ): { ref: number; answer: Promise<Answer<Calls[Name]['result']>> } {
    const ref = ++this.lastRef;
    const answer = new Promise<Answer<Calls[Name]['result']>>((resolve) => {
      const problem = this.send(ref, name, params);
      if (problem) resolve({ problem });
      else this.calls.set(ref, resolve);
    });
    return { ref, answer };
  }

  /** Reports the view now, on each change and after each reconnection. Returns a function that stops it. */
  watch(request: ViewRequest, listener: Listener): () => void {
    const ref = ++this.lastRef;
    this.watches.set(ref, { request, listener });
    this.send(ref, 'watch', request);
    return () => {
      this.watches.delete(ref);
      void this.call('unwatch', { ref });
    };
  }

  private send(ref: number, call: CallName, params: object): Problem | undefined {
    if (!this.socket) return NOT_SENT;
    const text = JSON.stringify({ ref, call, params });
    // The host closes the connection on a message that is too long, so refuse it here.
    if (new TextEncoder().encode(text).length > MAX_MESSAGE_BYTES) return TOO_LONG;
    this.socket.send(text);
    return undefined;
  }

  private connect(): void {
    const socket = this.open();
    socket.onopen = () => {
      this.socket = socket;
      for (const [ref, { request }] of this.watches) this.send(ref, 'watch', request);
      this.onLink('connected');
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => this.receive(JSON.parse(data) as HostMessage);
    socket.onclose = ({ code }) => this.closed(code);
  }

  private receive(message: HostMessage): void {
    this.retryMs = FIRST_RETRY_MS;
    if (message.ref === null) return;
    const listener = this.calls.get(message.ref) ?? this.watches.get(message.ref)?.listener;
    this.calls.delete(message.ref);
    if ('error' in message) listener?.({ problem: message.error });
    else listener?.({ result: 'update' in message ? message.update : message.result });
  }

  private closed(code: number): void {
    this.socket = undefined;
    for (const listener of this.calls.values()) listener({ problem: UNANSWERED });
    this.calls.clear();
    if (code === WRONG_TOKEN_CLOSE_CODE) return this.onLink('refused');
    this.onLink('lost');
    setTimeout(() => this.connect(), this.retryMs);
    this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
  }
}
