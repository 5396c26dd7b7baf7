/**
 * What the ports must remember across a restart: the messages that they have numbered, and their own state.
 * Changes wait in memory for `save`, which is part of the turn's transaction. So a report is stored if and only if
 * the trade that it reports is.
 */
import { ensure } from '../../engine/index.ts';
import type { Statements } from './statements.ts';

interface Unsaved {
  save(): void;
}

const LENGTH_BYTES = 4;

/** Messages numbered from 1. Those of one turn share a row, each after its length. */
export class MessageStream implements Unsaved {
  /** The number that the next message will get. */
  next: number;
  private readonly sql: Statements;
  private readonly name: string;
  private readonly unsaved: Set<Unsaved>;
  private waiting: Buffer[] = [];
  private wasReset = false;

  constructor(sql: Statements, name: string, unsaved: Set<Unsaved>) {
    this.sql = sql;
    this.name = name;
    this.unsaved = unsaved;
    const query = 'SELECT coalesce(max(last), 0) AS last FROM port_messages WHERE stream = ?';
    this.next = (sql.rows<{ last: number }>(query, name)[0]?.last ?? 0) + 1;
  }

  /** Returns its number. */
  append(message: Buffer): number {
    this.waiting.push(message);
    this.unsaved.add(this);
    return this.next++;
  }

  /** Up to `limit` messages, from number `from` on. */
  read(from: number, limit: number): Buffer[] {
    const firstWaiting = this.next - this.waiting.length;
    const messages: Buffer[] = [];
    while (messages.length < limit && from + messages.length < firstWaiting) {
      const wanted = from + messages.length;
      const query =
        'SELECT last, body FROM port_messages WHERE stream = ? AND last >= ? ORDER BY last LIMIT 1';
      const [row] = this.sql.rows<{ last: number; body: Buffer }>(query, this.name, wanted);
      if (!row) break;
      for (const message of unpack(row.body).slice(wanted - row.last - 1)) messages.push(message);
    }
    const start = Math.max(0, from - firstWaiting);
    return messages.concat(this.waiting.slice(start, start + limit)).slice(0, limit);
  }

  /** Forgets every message, and numbers from 1 again. */
  reset(): void {
    this.waiting = [];
    this.wasReset = true;
    this.next = 1;
    this.unsaved.add(this);
  }

  save(): void {
    const { sql, name, waiting } = this;
    if (this.wasReset) sql.run('DELETE FROM port_messages WHERE stream = ?', name);
    if (waiting.length > 0)
      sql.run('INSERT INTO port_messages VALUES (?, ?, ?)', name, this.next - 1, pack(waiting));
    this.waiting = [];
    this.wasReset = false;
  }
}

function pack(messages: readonly Buffer[]): Buffer {
  const body = Buffer.allocUnsafe(messages.reduce((sum, { length }) => sum + LENGTH_BYTES + length, 0));
  let at = 0;
  for (const message of messages) {
    at = body.writeUInt32BE(message.length, at);
    at += message.copy(body, at);
  }
  return body;
}

function unpack(body: Buffer): Buffer[] {
  const messages: Buffer[] = [];
  for (let at = 0; at < body.length;) {
    const start = at + LENGTH_BYTES;
    at = start + body.readUInt32BE(at);
    messages.push(body.subarray(start, at));
  }
  return messages;
}

/** A map of JSON values, held whole in memory. A value that is changed in place must be `set` again. */
export class StoredMap<Value> implements Unsaved {
  private readonly sql: Statements;
  private readonly scope: string;
  private readonly unsaved: Set<Unsaved>;
  private readonly values: Map<string, Value>;
  private readonly changed = new Set<string>();

  constructor(sql: Statements, scope: string, unsaved: Set<Unsaved>) {
    this.sql = sql;
    this.scope = scope;
    this.unsaved = unsaved;
    const rows = sql.rows<{ key: string; value: string }>(
      'SELECT key, value FROM port_state WHERE scope = ?',
      scope,
    );
    this.values = new Map(rows.map(({ key, value }) => [key, JSON.parse(value) as Value]));
  }

  get size(): number {
    return this.values.size;
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  entries(): [string, Value][] {
    return [...this.values];
  }

  /** With no value, deletes it. */
  set(key: string, value: Value | undefined): void {
    if (value === undefined) this.values.delete(key);
    else this.values.set(key, value);
    this.changed.add(key);
    this.unsaved.add(this);
  }

  clear(): void {
    for (const key of [...this.values.keys()]) this.set(key, undefined);
  }

  save(): void {
    const { sql, scope } = this;
    for (const key of this.changed) {
      const value = this.values.get(key);
      if (value === undefined) sql.run('DELETE FROM port_state WHERE scope = ? AND key = ?', scope, key);
      else sql.run('INSERT OR REPLACE INTO port_state VALUES (?, ?, ?)', scope, key, JSON.stringify(value));
    }
    this.changed.clear();
  }
}

export class PortStore {
  private readonly sql: Statements;
  private readonly streams = new Map<string, MessageStream>();
  private readonly maps = new Map<string, StoredMap<unknown>>();
  private readonly unsaved = new Set<Unsaved>();

  constructor(sql: Statements) {
    this.sql = sql;
  }

  get hasChanges(): boolean {
    return this.unsaved.size > 0;
  }

  stream(name: string): MessageStream {
    return ensure(this.streams, name, () => new MessageStream(this.sql, name, this.unsaved));
  }

  map<Value>(scope: string): StoredMap<Value> {
    return ensure(this.maps, scope, () => new StoredMap(this.sql, scope, this.unsaved)) as StoredMap<Value>;
  }

  save(): void {
    for (const each of this.unsaved) each.save();
    this.unsaved.clear();
  }
}
