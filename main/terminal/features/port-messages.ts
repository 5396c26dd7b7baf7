/** The ports' latest messages in words. They are read on a timer and never at a commit, so a flood adds no work. */
import {
  MAX_MESSAGE_ROWS,
  MESSAGE_DIRECTIONS,
  WIRE_PORTS,
  type DecodedMessage,
  type MessageFilter,
  type MessageRow,
  type WireViews,
} from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import type { PortHub } from '../../ports/hub/hub.ts';
import type { LoggedMessage } from '../../ports/wire/message-log.ts';
import { id, list, view, type ViewsFor } from '../protocol/view.ts';

const SUMMARY_LENGTH = 240;
/** Fields that every message has, and that would crowd the rest out of a row. */
const ENVELOPE =
  /Begin ?String|Body ?Length|Msg ?Type|Comp ?ID|MsgSeqNum|Sending ?Time|Check ?Sum|Timestamp|^(Nano)?seconds$/i;
const FIX_HEARTBEAT = Buffer.from('\x0135=0\x01');
/** A FIX message's type is its third field. */
const FIX_HEAD_BYTES = 32;

const summaries = new WeakMap<LoggedMessage, Pick<MessageRow, 'name' | 'summary'>>();

/** Decided from the raw bytes, so that hidden messages are never decoded. */
function isHeartbeat({ link, bytes }: LoggedMessage): boolean {
  if (link.port === 'fix' || link.port === 'drop')
    return bytes.subarray(0, FIX_HEAD_BYTES).includes(FIX_HEARTBEAT);
  return ['R', 'H'].includes(bytes.toString('latin1', 2, 3));
}

function decode(hub: PortHub, { link, bytes, direction }: LoggedMessage): DecodedMessage {
  try {
    return hub.gateway(link.port).decode(bytes, direction);
  } catch {
    // A client may have sent anything, and one bad row must not end the view.
    return { name: 'Unreadable', fields: [['Length', `${bytes.length} bytes`]] };
  }
}

function summarise({ name, fields }: DecodedMessage): Pick<MessageRow, 'name' | 'summary'> {
  let summary = '';
  for (const [label, value] of fields) {
    if (summary.length > SUMMARY_LENGTH) break;
    if (value.trim() !== '' && !ENVELOPE.test(label)) summary += `${summary && ', '}${label}: ${value}`;
  }
  return {
    name,
    summary: summary.length > SUMMARY_LENGTH ? `${summary.slice(0, SUMMARY_LENGTH)}…` : summary,
  };
}

function rowOf(hub: PortHub, message: LoggedMessage): MessageRow {
  const { seq, at, link, direction } = message;
  const words = summaries.get(message) ?? summarise(decode(hub, message));
  summaries.set(message, words);
  return { seq, at, user: link.user, port: link.port, direction, ...words };
}

function matches(message: LoggedMessage, { user, port, direction, heartbeats }: MessageFilter): boolean {
  return (
    (user === undefined || user === message.link.user) &&
    (port === undefined || port === message.link.port) &&
    (direction === undefined || direction === message.direction) &&
    (heartbeats === true || !isHeartbeat(message))
  );
}

export const PORT_MESSAGE_VIEWS: ViewsFor<Pick<WireViews, 'portMessages' | 'portMessage'>> = {
  portMessages: view(
    {
      ...list,
      port: f.oneOf(WIRE_PORTS).optional(),
      direction: f.oneOf(MESSAGE_DIRECTIONS).optional(),
      heartbeats: f.flag.optional(),
    },
    ['time'],
    ({ workspace: { ports } }, filter) => {
      const rows: MessageRow[] = [];
      for (const message of ports.log.newestFirst()) {
        if (rows.length >= Math.min(filter.limit, MAX_MESSAGE_ROWS)) break;
        if (matches(message, filter)) rows.push(rowOf(ports, message));
      }
      return rows;
    },
  ),
  portMessage: view({ seq: id }, [], ({ workspace: { ports } }, { seq }) => {
    for (const message of ports.log.newestFirst()) if (message.seq === seq) return decode(ports, message);
    return null;
  }),
};
