// Quotes one series over SQF, prints its fills, and quotes again after each.
//   outcry serve --setup practice
//   node examples/sqf/quoter.mjs MMA1 "XYZ 2026-03-20 50 C" 1.00 1.10 [size] [port]
import { Buffer } from 'node:buffer';
import console from 'node:console';
import { connect } from 'node:net';
import process from 'node:process';
import { setInterval } from 'node:timers';

const [badge, series, bid, ask, size = '10', port = '7473'] = process.argv.slice(2);
if (ask === undefined) {
  console.error('Usage: quoter.mjs BADGE "XYZ 2026-03-20 50 C" BID ASK [SIZE] [PORT]');
  process.exit(2);
}

const TIMEOUT_MS = 3000;
const PRICE_UNITS = 10_000;

const socket = connect(Number(port), '127.0.0.1');
let instrumentId;
let firstListed;
/** Ids start from the time, which tells this run's fills from those that are replayed. */
const firstId = BigInt(Date.now()) * 1000n;
let messageId = firstId;
let unread = Buffer.alloc(0);

function send(type, payload = Buffer.alloc(0)) {
  const header = Buffer.from(`  ${type}`);
  header.writeUInt16BE(1 + payload.length);
  socket.write(Buffer.concat([header, payload]));
}

/** A short quote block with one quote. */
function quote() {
  const block = Buffer.alloc(45);
  block.write(`QA${badge.padEnd(4)}`);
  block.writeBigUInt64BE(++messageId, 6);
  block.writeBigUInt64BE(BigInt(Date.now()) * 1_000_000n, 14);
  block.writeUInt16BE(1, 22);
  block.writeUInt32BE(instrumentId, 24);
  block.writeInt32BE(Math.round(Number(bid) * PRICE_UNITS), 28);
  block.writeUInt32BE(Number(size), 32);
  block.writeInt32BE(Math.round(Number(ask) * PRICE_UNITS), 36);
  block.writeUInt32BE(Number(size), 40);
  block.write('N', 44);
  send('U', block);
}

const textAt = (message, at, length) => message.toString('latin1', at, at + length).trim();

function seriesIn(directory) {
  const packed = directory.readUInt16BE(22);
  const date = [packed >> 9, (packed >> 5) & 15, packed & 31].map((part) => String(part).padStart(2, '0'));
  const strike = directory.readInt32BE(24) / PRICE_UNITS;
  return `${textAt(directory, 14, 8)} 20${date.join('-')} ${strike} ${textAt(directory, 28, 1)}`;
}

/** Fills that are replayed from earlier in the day come before the first quote's reply. */
let isLive = false;

function onMessage(message) {
  const type = textAt(message, 0, 2);
  if (type === 'AD') firstListed ??= seriesIn(message);
  if (type === 'AD' && instrumentId === undefined && seriesIn(message) === series) {
    instrumentId = message.readUInt32BE(10);
    quote();
  } else if (type === 'QS') {
    isLive = true;
    const status = textAt(message, 22, 1) || textAt(message, 27, 1);
    console.log(status === '' ? `Quoting ${bid} - ${ask}` : `Quote answered with status ${status}`);
  } else if (type === 'NE' && message.readUInt32BE(14) === instrumentId) {
    const isReplayed = message.readBigUInt64BE(18) <= firstId;
    const price = (message.readInt32BE(30) / PRICE_UNITS).toFixed(2);
    const verb = textAt(message, 34, 1) === 'B' ? 'Bought' : 'Sold';
    console.log(`${verb} ${message.readUInt32BE(35)} at ${price}${isReplayed ? ', earlier today' : ''}`);
    if (isLive) quote();
  } else if (type === 'NU')
    console.log(`${textAt(message, 14, 13)} purged, reason ${textAt(message, 27, 1)}`);
}

function onPacket(type, payload) {
  if (type === 'S' || type === 'U') onMessage(payload);
  else if (type === '+') console.error(payload.toString('latin1'));
  else if (type === 'H' && instrumentId === undefined) {
    // The exchange sends a heartbeat only when it has nothing else to say.
    console.error(`${series} is not in the directory.`);
    if (firstListed) console.error(`Name a series from the Trade screen, such as "${firstListed}".`);
    send('O');
  }
}

socket.on('data', (chunk) => {
  unread = Buffer.concat([unread, chunk]);
  while (unread.length >= 2 && unread.length >= 2 + unread.readUInt16BE()) {
    const end = 2 + unread.readUInt16BE();
    onPacket(unread.toString('latin1', 2, 3), unread.subarray(3, end));
    unread = unread.subarray(end);
  }
});
socket.on('error', (error) => console.error(error.message));
socket.on('close', () => {
  console.error('The connection has ended. If the exchange closed it, Risk, Ports says why.');
  process.exit(1);
});

// A blank password and session; sequence 1 replays the directory.
send('L', Buffer.from(badge.padEnd(6) + ' '.repeat(20) + '1'.padStart(20) + String(TIMEOUT_MS).padStart(5)));
setInterval(() => send('R'), TIMEOUT_MS / 3);
