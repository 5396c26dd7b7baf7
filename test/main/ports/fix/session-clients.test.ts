import 'reflect-metadata';
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { AsciiSession, EmptyLogFactory, SessionLauncher } from 'jspurefix';
import { expect, test } from 'vitest';
import { fixClient, fixNow } from '../../support/fix-client.ts';
import { hostWithClient } from '../../support/host.ts';

const example = (name) => fileURLToPath(new URL(`../../../../examples/fix/${name}`, import.meta.url));

/** The port of an exchange on which 4 of the XYZ March 50 call are offered at 1.05. */
async function portWithOffer() {
  const port = (await hostWithClient()).host.ports.fix;
  const seller = await fixClient(port, 'BRB1');
  const series = { 55: 'XYZ', 541: '20260320', 201: 1, 202: 50 };
  seller.send('D', { 11: 'S', ...series, 54: 2, 38: 4, 40: 2, 44: '1.05', 77: 'O', 204: 1, 60: fixNow() });
  await seller.awaits('8');
  return port;
}

test('jspurefix, given the shipped dictionary, logs on, trades, cancels and logs out', async () => {
  const [reports, types] = [[], []];
  class Trader extends AsciiSession {
    onReady() {
      this.send('D', {
        ClOrdID: 'J1',
        Symbol: 'XYZ',
        MaturityDate: new Date(2026, 2, 20),
        PutOrCall: 1,
        StrikePrice: 50,
        Side: '1',
        OrderQty: 10,
        OrdType: '2',
        Price: 1.05,
        OpenClose: 'O',
        CustomerOrFirm: 0,
        TransactTime: new Date(),
      });
    }
    onApplicationMsg(_type, view) {
      const report = view.toObject();
      reports.push(report);
      if (report.ExecType === '1')
        this.send('F', { ClOrdID: 'J2', OrigClOrdID: 'J1', TransactTime: new Date() });
      else if (report.ExecType !== '0') this.done();
    }
    onDecoded = (type) => types.push(type);
    onEncoded = (type) => types.push(`>${type}`);
    onLogon = () => true;
    onStopped = () => undefined;
  }
  class Launcher extends SessionLauncher {
    makeFactory = () => ({ makeSession: (config) => new Trader(config) });
  }
  const tcp = { host: '127.0.0.1', port: await portWithOffer() };
  const application = {
    type: 'initiator',
    name: 'trader',
    protocol: 'ascii',
    dictionary: example('order-entry.xml'),
    tcp,
  };
  const session = {
    BeginString: 'FIX.4.2',
    SenderCompId: 'BRA1',
    TargetCompID: 'PHLX',
    HeartBtInt: 30,
    ResetSeqNumFlag: true,
  };
  await new Launcher({ application, ...session }, null, new EmptyLogFactory()).run();

  expect(types).toEqual(['>A', 'A', '>D', '8', '8', '>F', '8', '>5', '5']);
  expect(reports).toMatchObject([
    { ClOrdID: 'J1', ExecType: '0', LeavesQty: 10 },
    { ClOrdID: 'J1', ExecType: '1', LastShares: 4, LastPx: 1.05, LeavesQty: 6 },
    { ClOrdID: 'J2', OrigClOrdID: 'J1', ExecType: '4', CumQty: 4, LeavesQty: 0 },
  ]);
});

test('the example client trades, cancels the rest, and explains a refusal', async () => {
  const port = String(await portWithOffer());
  const run = (...flags) =>
    promisify(execFile)(process.execPath, [example('client.mjs'), '--port', port, ...flags]);
  expect((await run()).stdout.trim().split('\n')).toEqual([
    'logged on to PHLX as BRA1',
    'new, 10 left',
    'partly filled 4 at 1.05, 6 left',
    'cancelled, 0 left',
    'logged out',
  ]);
  await expect(run('--user', 'NOBODY')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Check --user'),
  });
});
