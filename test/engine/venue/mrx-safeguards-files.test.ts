import { describe, expect, it } from 'vitest';
import { readFirmFile, writeFirmFile } from '../../../main/tools/firms/firm-file.ts';
import { firmSettings } from '../../../main/tools/firms/firm-settings.ts';
import { planImport } from '../../../main/tools/firms/plan.ts';
import { appointment, copyMarket } from '../../../main/tools/lab/copy-market.ts';
import { scratchExchange } from '../../../main/tools/lab/scratch.ts';
import { Practice } from '../../support/practice.ts';

const fileOf = (x, firm) => writeFirmFile(firmSettings(x.inspect, firm));
const importInto = (x, text) => planImport(readFirmFile(text, 'firm.yaml'), x.exchange);

describe('a firm file on MRX', () => {
  it('brings back the default market wide parameter by leaving it out', () => {
    const x = new Practice({ venue: 'mrx' });
    const plain = fileOf(x, 'MMA');
    expect(plain).not.toContain('multiTrigger');
    x.send({ type: 'multiTrigger', by: 'MMA1', period: '5m', triggers: 2 });
    const own = fileOf(x, 'MMA');
    expect(importInto(x, plain).changes).toMatchObject([{ after: expect.stringContaining('1,000,000') }]);
    expect(fileOf(x, 'MMA')).toBe(plain);
    importInto(x, own);
    expect(x.inspect.risk.badge('MMA1').multiTrigger).toMatchObject({ period: 300_000, triggers: 2 });
  });

  it("refuses one of PHLX's protections, at its line", () => {
    const phlx = new Practice();
    phlx.send({ type: 'optionalLimits', firm: 'BRA', orderQty: 10 });
    expect(() => importInto(new Practice({ venue: 'mrx' }), fileOf(phlx, 'BRA'))).toThrow(
      /firm\.yaml:\d+.*MRX has no optional limits/,
    );
  });
});

describe('the lab on MRX', () => {
  it('tries candidates under the same rules and settings', () => {
    const x = new Practice({ venue: 'mrx' });
    x.send({ type: 'settings', priceProtectionPercent: 5 });
    const market = copyMarket(x.exchange, appointment(x.exchange, 'MMA1', 'XYZ'), {}, new Set());
    const scratch = scratchExchange(market);
    expect([scratch.venue, scratch.inspect.settings()]).toEqual(['mrx', x.inspect.settings()]);
  });
});
