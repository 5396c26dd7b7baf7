// Logs on to Outcry over FIX 4.2, sends one limit order, prints its reports, cancels what is left and logs out.
//
//   outcry serve --setup practice
//   node client.mjs --user BRA1 --side buy --qty 10 --price 1.05
//
// It keeps no sequence numbers between runs, so it resets them at each Logon.
import { Buffer } from 'node:buffer';
import console from 'node:console';
import { connect } from 'node:net';
import process from 'node:process';
import { parseArgs } from 'node:util';

const DEFAULTS = {
  host: '127.0.0.1',
  port: '7470',
  target: 'PHLX',
  user: 'BRA1',
  password: '',
  side: 'buy',
  qty: '10',
  price: '1.05',
  symbol: 'XYZ',
  expiry: '20260320',
  right: 'call',
  strike: '50',
};
const { values: flags } = parseArgs({
  options: Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, value]) => [name, { type: 'string', default: value }]),
  ),
});

const SOH = '\x01';
const STATUSES = { 0: 'new', 1: 'partly filled', 2: 'filled', 4: 'cancelled', 8: 'rejected' };
const side = { buy: 1, sell: 2 }[flags.side];
const right = { put: 0, call: 1 }[flags.right];
if (side === undefined || right === undefined) {
  console.error('--side is buy or sell, and --right is call or put.');
  process.exit(2);
}

const orderId = `EX${Date.now()}`;
const now = () => new Date().toISOString().replace(/[-Z]/g, '').replace('T', '-');
const socket = connect(Number(flags.port), flags.host).setEncoding('latin1');
let seq = 1;
let isLeaving = false;

function send(type, body = {}) {
  const header = [
    [35, type],
    [34, seq++],
    [49, flags.user],
    [56, flags.target],
    [52, now()],
  ];
  const fields = [...header, ...Object.entries(body)]
    .filter(([, value]) => value !== '')
    .map(([tag, value]) => `${tag}=${value}${SOH}`)
    .join('');
  const text = `8=FIX.4.2${SOH}9=${fields.length}${SOH}${fields}`;
  const sum = Buffer.from(text, 'latin1').reduce((total, byte) => total + byte, 0) % 256;
  socket.write(`${text}10=${String(sum).padStart(3, '0')}${SOH}`, 'latin1');
}

function leave(problem) {
  if (problem) {
    console.error(problem);
    process.exitCode = 1;
  }
  if (!isLeaving) send('5');
  isLeaving = true;
}

function sendOrder() {
  const series = { 55: flags.symbol, 541: flags.expiry, 201: right, 202: flags.strike };
  // 40=2 is a limit order, 77=O opens a position and 204=0 is a Public Customer.
  send('D', {
    11: orderId,
    ...series,
    54: side,
    38: flags.qty,
    40: 2,
    44: flags.price,
    77: 'O',
    204: 0,
    60: now(),
  });
}

function onReport(report) {
  if (report[11] !== orderId && report[41] !== orderId) return;
  const fill = Number(report[32]) > 0 ? ` ${report[32]} at ${report[31]}` : '';
  console.log(`${STATUSES[report[39]] ?? report[39]}${fill}, ${report[151]} left`);
  if (report[39] === '8') leave(report[58]);
  // The answer to a Test Request follows any fills that the order gets on arrival.
  else if (report[150] === '0') send('1', { 112: orderId });
  else if (report[151] === '0') leave();
}

function onMessage(message) {
  switch (message[35]) {
    case 'A':
      console.log(`logged on to ${flags.target} as ${flags.user}`);
      return sendOrder();
    case '0':
      return (
        message[112] === orderId && !isLeaving && send('F', { 11: `${orderId}C`, 41: orderId, 60: now() })
      );
    case '1':
      return send('0', { 112: message[112] });
    case '8':
      return onReport(message);
    case '3':
    case '5':
    case '9':
    case 'j':
      return leave(message[58]);
  }
}

// TCP may split or join messages. Each ends with its CheckSum.
let unread = '';
socket.on('data', (text) => {
  const messages = (unread + text).split(new RegExp(`${SOH}10=\\d{3}${SOH}`));
  unread = messages.pop();
  for (const message of messages)
    onMessage(Object.fromEntries(message.split(SOH).map((field) => field.split(/=(.*)/))));
});
socket.on('connect', () => send('A', { 98: 0, 108: 30, 141: 'Y', 554: flags.password }));
socket.on('error', (error) =>
  leave(`The connection to ${flags.host}:${flags.port} failed: ${error.message}`),
);
socket.on('close', () => {
  if (!isLeaving) leave('The exchange closed the connection. Check --user, --target and --password.');
  else if (!process.exitCode) console.log('logged out');
});
