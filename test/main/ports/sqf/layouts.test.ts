import { expect, it } from 'vitest';
import { REPLY_LAYOUTS } from '../../../../main/ports/sqf/replies.ts';
import { REQUEST_LAYOUTS } from '../../../../main/ports/sqf/requests.ts';

const sizes = (layouts) =>
  layouts.map((layout) => {
    const entry = layout.encode({}, [{}]).length - layout.size;
    return `${layout.type} ${layout.size}${entry ? `+${entry}` : ''}`;
  });

it('gives each request the size that SQF 9.0 does', () => {
  expect(sizes(REQUEST_LAYOUTS).join(', ')).toBe(
    'QA 24+21, Qa 24+21, QM 24+29, Qm 24+29, QD 24+34, Qd 24+34, Pu 36, RU 28, AE 76, AF 27, AG 31, RG 31, ' +
      'SB 32, SX 38, AC 28+9, AB 38',
  );
});

it('gives each reply and notification the size that SQF 9.0 does', () => {
  expect(sizes(REPLY_LAYOUTS).join(', ')).toBe(
    'QS 27+9, Qs 27+25, Ab 15, Ac 15, Ae 15, AA 7, Ag 32, Pr 31, RR 23, Rg 40, NA 71+8, ND 51, NU 44, NR 44, ' +
      'AS 13, AD 61, AR 29+9, AH 15, AI 15, AP 28, AJ 76, Af 35, AK 63, NE 48, SA 32, SY 37, SR 15, SN 15, ' +
      'NS 49, NX 57, NL 63',
  );
});
