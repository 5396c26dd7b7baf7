/** The headings that brokers, data vendors and desks give their columns. */
import { IMPORT_FIELDS, IMPORT_KINDS, type ImportField, type ImportKind } from '../../../api/index.ts';

/** The header is among this many rows from the top. */
export const HEADER_WITHIN = 50;

/** Beside each field's own name and label. */
const ALIASES: Partial<Record<ImportField, string>> = {
  side: 'action buysell bs direction',
  qty: 'size contracts totalquantity orderqty',
  series:
    'contract contractsymbol optionsymbol osi osisymbol occsymbol localsymbol instrument calls callsymbol',
  symbol: 'root ticker optionroot',
  expiration:
    'expiry exp expdate expirydate expirationdate maturity lasttradingdayorcontractmonth lasttradedateorcontractmonth',
  strike: 'strikeprice',
  right: 'callput putcall putorcall cp pc optiontype',
  group: 'spreadid strategy strategyid combo comboid',
  orderType: 'ordtype',
  price: 'limit limitprice lmtprice px netprice net',
  stop: 'auxprice stoppx',
  tif: 'timeinforce duration',
  until: 'goodtilldate goodtildate gtd',
  capacity: 'origin',
  position: 'oc positioneffect',
  subAccount: 'acct',
  id: 'clientorderid clordid',
  basket: 'baskettag',
  note: 'notes comment comments memo orderref',
  bid: 'bidprice callbid',
  ask: 'offer askprice offerprice callask',
  bidSize: 'callbidsize',
  askSize: 'offersize callasksize',
  putSeries: 'puts putsymbol',
  underlying: 'underlyingsymbol',
  underlyingPrice: 'underlyinglast stockprice spot',
};

/** What some headings mean depends on the kind of file. */
const BY_KIND: Record<ImportKind, [string, ImportField][]> = {
  orders: [
    ['underlying', 'symbol'],
    ['type', 'orderType'],
  ],
  chain: [['type', 'right']],
};

export const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function namesFor(kind: ImportKind): Map<string, ImportField> {
  const names = (Object.entries(IMPORT_FIELDS[kind]) as [ImportField, string][]).flatMap(([field, label]) =>
    [field, label, ...(ALIASES[field]?.split(' ') ?? [])].map((name) => [squeezed(name), field] as const),
  );
  return new Map([...names, ...BY_KIND[kind]]);
}

const NAMES = { orders: namesFor('orders'), chain: namesFor('chain') };

/** A unit in brackets, as in `Price (USD)`, is passed over. */
export function fieldNamed(kind: ImportKind, heading: string): ImportField | undefined {
  return NAMES[kind].get(squeezed(heading.slice(0, 100).replace(/\(.*\)/, '')));
}

export const isHeading = (cell: string): boolean => IMPORT_KINDS.some((kind) => fieldNamed(kind, cell));
