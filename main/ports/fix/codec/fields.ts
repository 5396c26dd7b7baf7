/** Every tag of the dialect: its number, its type and, if they are listed, its values. */

export type TagType =
  | 'STRING'
  | 'MULTIPLEVALUESTRING'
  | 'CHAR'
  | 'BOOLEAN'
  | 'INT'
  | 'LENGTH'
  | 'NUMINGROUP'
  | 'QTY'
  | 'PRICE'
  | 'FLOAT'
  | 'UTCTIMESTAMP'
  | 'LOCALMKTDATE';

type Values = Readonly<Record<string, string>>;
type Row = readonly [tag: number, type: TagType, values?: Values];

const EFFECTS = { O: 'Open', C: 'Close' };
const SHORT_SALES = { 5: 'Sell short', 6: 'Sell short exempt' };
const RESULTS = { 0: 'Accepted', 2: 'Rejected' };
// prettier-ignore
const CAPACITIES = {
  0: 'Customer', 1: 'Firm', 2: 'Broker dealer', 4: 'Away market maker', 5: 'Market maker',
  7: 'Joint back office', 8: 'Professional',
};
// prettier-ignore
const STATUSES = {
  0: 'New', 1: 'Partially filled', 2: 'Filled', 3: 'Done for day', 4: 'Canceled', 5: 'Replaced',
  6: 'Pending cancel', 8: 'Rejected',
};

// prettier-ignore
const ROWS = {
  // Header, trailer and session.
  BeginString: [8, 'STRING'],
  BodyLength: [9, 'LENGTH'],
  MsgType: [35, 'STRING'],
  MsgSeqNum: [34, 'INT'],
  SenderCompID: [49, 'STRING'],
  SenderSubID: [50, 'STRING'],
  TargetCompID: [56, 'STRING'],
  TargetSubID: [57, 'STRING'],
  SendingTime: [52, 'UTCTIMESTAMP'],
  PossDupFlag: [43, 'BOOLEAN'],
  PossResend: [97, 'BOOLEAN'],
  OrigSendingTime: [122, 'UTCTIMESTAMP'],
  CheckSum: [10, 'STRING'],
  BeginSeqNo: [7, 'INT'],
  EndSeqNo: [16, 'INT'],
  NewSeqNo: [36, 'INT'],
  RefSeqNum: [45, 'INT'],
  EncryptMethod: [98, 'INT', { 0: 'None' }],
  HeartBtInt: [108, 'INT'],
  TestReqID: [112, 'STRING'],
  GapFillFlag: [123, 'BOOLEAN'],
  ResetSeqNumFlag: [141, 'BOOLEAN'],
  RefTagID: [371, 'INT'],
  RefMsgType: [372, 'STRING'],
  SessionRejectReason: [373, 'INT', {
    0: 'Invalid tag number', 1: 'Required tag missing', 2: 'Tag not defined for this message type',
    3: 'Undefined tag', 4: 'Tag specified without a value', 5: 'Value is incorrect', 6: 'Incorrect data format',
    7: 'Decryption problem', 8: 'Signature problem', 9: 'CompID problem', 10: 'SendingTime accuracy problem',
    11: 'Invalid MsgType',
  }],
  Username: [553, 'STRING'],
  Password: [554, 'STRING'],

  // Orders.
  Account: [1, 'STRING'],
  ClOrdID: [11, 'STRING'],
  ExecInst: [18, 'MULTIPLEVALUESTRING', { G: 'All or none', f: 'Intermarket sweep' }],
  HandlInst: [21, 'CHAR'],
  OrderID: [37, 'STRING'],
  OrderQty: [38, 'QTY'],
  OrdType: [40, 'CHAR', { 1: 'Market', 2: 'Limit', 3: 'Stop', 4: 'Stop limit' }],
  OrigClOrdID: [41, 'STRING'],
  Price: [44, 'PRICE'],
  Rule80A: [47, 'CHAR', { A: 'Agency', P: 'Principal', R: 'Riskless' }],
  SecurityID: [48, 'STRING'],
  Side: [54, 'CHAR', { 1: 'Buy', 2: 'Sell' }],
  Symbol: [55, 'STRING'],
  Text: [58, 'STRING'],
  TimeInForce: [59, 'CHAR', {
    0: 'Day', 1: 'Good till cancel', 2: 'At the opening', 3: 'Immediate or cancel', 4: 'Fill or kill',
    6: 'Good till date',
  }],
  TransactTime: [60, 'UTCTIMESTAMP'],
  ExecBroker: [76, 'STRING'],
  OpenClose: [77, 'CHAR', EFFECTS],
  AllocAccount: [79, 'STRING'],
  StopPx: [99, 'PRICE'],
  MinQty: [110, 'QTY'],
  MaxFloor: [111, 'QTY'],
  SecurityType: [167, 'STRING', { OPT: 'Option', MLEG: 'Multileg', CS: 'Common stock' }],
  PutOrCall: [201, 'INT', { 0: 'Put', 1: 'Call' }],
  StrikePrice: [202, 'PRICE'],
  CustomerOrFirm: [204, 'INT', CAPACITIES],
  SecurityExchange: [207, 'STRING'],
  ExpireDate: [432, 'LOCALMKTDATE'],
  ClearingFirm: [439, 'STRING'],
  ClearingAccount: [440, 'STRING'],
  MaturityDate: [541, 'LOCALMKTDATE'],
  RoutingStrategy: [847, 'STRING', { DNR: 'Do not route', FIND: 'Find', SRCH: 'Search', POST: 'Add liquidity only' }],
  DisplayWhen: [1083, 'CHAR', { 1: 'Immediate', 2: 'Exhaust' }],
  DisplayRange: [8020, 'QTY'],

  // Legs.
  NoLegs: [555, 'NUMINGROUP'],
  LegPositionEffect: [564, 'CHAR', EFFECTS],
  LegPrice: [566, 'PRICE'],
  LegSymbol: [600, 'STRING'],
  LegCFICode: [608, 'STRING', { OC: 'Call', OP: 'Put', ES: 'Stock' }],
  LegMaturityDate: [611, 'LOCALMKTDATE'],
  LegStrikePrice: [612, 'PRICE'],
  LegRatioQty: [623, 'QTY'],
  LegSide: [624, 'CHAR', { 1: 'Buy', 2: 'Sell', ...SHORT_SALES }],
  LegRefID: [654, 'STRING'],
  PriceProtectionScope: [1092, 'CHAR', { 1: 'Local', 2: 'National' }],
  StockLegGiveUp: [9076, 'STRING'],
  ContraLegPositionEffect: [9564, 'CHAR', EFFECTS],
  ContraSideShortSell: [9624, 'CHAR', { 1: 'Buy', 2: 'Sell', ...SHORT_SALES }],

  // Crosses and auctions.
  CrossID: [548, 'STRING'],
  NoSides: [552, 'NUMINGROUP'],
  UnderlyingPx: [810, 'PRICE'],
  UnderlyingQty: [879, 'QTY'],
  StepUpPriceType: [9043, 'CHAR', { 1: 'Market', 2: 'Limit' }],
  StepUpPrice: [9044, 'PRICE'],
  SpecialOrdType: [9202, 'CHAR', { A: 'Expose', N: 'Do not expose' }],
  ExposureFlag: [9203, 'MULTIPLEVALUESTRING', {
    C: 'Firm', G: 'Give up', M: 'CMTA', I: 'Side', P: 'Price', Q: 'Size', E: 'Show all', H: 'Hide all',
  }],
  BrokerPCT: [9204, 'INT'],
  RFPID: [9210, 'STRING'],
  RFPInstr: [9211, 'CHAR', { B: 'Book', C: 'Cancel' }],
  AuctionID: [9370, 'INT'],
  AuctionType: [9373, 'CHAR', {
    B: 'Block', P: 'Price improvement', F: 'Facilitation', S: 'Solicitation', Q: 'QCC', C: 'Customer cross',
    X: 'Flex', E: 'Complex exposure',
  }],
  AuctionDuration: [9379, 'INT'],
  Delta: [9811, 'FLOAT'],

  // Reports and rejects.
  AvgPx: [6, 'PRICE'],
  CumQty: [14, 'QTY'],
  ExecID: [17, 'STRING'],
  ExecRefID: [19, 'STRING'],
  ExecTransType: [20, 'CHAR', { 0: 'New', 1: 'Cancel', 3: 'Status' }],
  LastMkt: [30, 'STRING'],
  LastPx: [31, 'PRICE'],
  LastShares: [32, 'QTY'],
  OrdStatus: [39, 'CHAR', STATUSES],
  CxlRejReason: [102, 'INT', { 0: 'Too late', 1: 'Unknown order', 2: 'Exchange option', 3: 'Already pending' }],
  OrdRejReason: [103, 'INT', {
    0: 'Exchange option', 1: 'Unknown symbol', 2: 'Exchange closed', 3: 'Over limit', 4: 'Too late',
    5: 'Unknown order', 6: 'Duplicate order', 8: 'Stale order', 11: 'Unsupported', 13: 'Incorrect quantity',
    16: 'No offer for a market buy', 18: 'Suspended', 99: 'Other',
  }],
  ExecType: [150, 'CHAR', { ...STATUSES, D: 'Restated', E: 'Pending replace', I: 'Order status' }],
  LeavesQty: [151, 'QTY'],
  ExecRestatementReason: [378, 'INT', { 1: 'Good till restatement' }],
  BusinessRejectRefID: [379, 'STRING'],
  BusinessRejectReason: [380, 'INT', {
    0: 'Other', 2: 'Unknown security', 3: 'Unsupported message type', 5: 'Conditionally required field missing',
  }],
  DayOrderQty: [424, 'QTY'],
  DayCumQty: [425, 'QTY'],
  DayAvgPx: [426, 'PRICE'],
  CxlRejResponseTo: [434, 'CHAR', { 1: 'Cancel', 2: 'Replace' }],
  MultiLegReportingType: [442, 'CHAR', { 2: 'One leg', 3: 'Whole strategy' }],
  WorkingIndicator: [636, 'BOOLEAN'],
  LiquidityIndicator: [9730, 'STRING'],

  // Allocation.
  Shares: [53, 'QTY'],
  AllocID: [70, 'STRING'],
  AllocTransType: [71, 'CHAR', { 0: 'New' }],
  NoAllocs: [78, 'NUMINGROUP'],
  AllocShares: [80, 'QTY'],
  AllocStatus: [87, 'INT', { 0: 'Accepted', 1: 'Rejected' }],
  AllocRejCode: [88, 'INT', {
    0: 'Unknown account', 1: 'Incorrect quantity', 3: 'Unknown broker', 5: 'Unknown order', 7: 'Other',
  }],
  NoExecs: [124, 'NUMINGROUP'],

  // Kill Switch.
  ListUpdateAction: [1324, 'CHAR', { D: 'Delete', R: 'Reset' }],
  NoPartyDetails: [1671, 'NUMINGROUP'],
  PartyDetailID: [1691, 'STRING'],
  PartyDetailRole: [1693, 'INT', { 55: 'Port', 59: 'Firm' }],
  EntitlementRequestID: [1770, 'STRING'],
  NoPartyEntitlements: [1772, 'NUMINGROUP'],
  EntitlementRequestResult: [1881, 'INT', { 99: 'Other' }],
  EntitlementRequestStatus: [1882, 'INT', RESULTS],
  EntitlementStatus: [1883, 'INT', RESULTS],

  // DROP only.
  QuoteID: [117, 'STRING'],
  SeriesID: [5333, 'STRING'],
  OrderSource: [7300, 'CHAR', { B: 'Floor' }],
  ContraExecBroker: [9176, 'STRING'],
  ContraCustomerOrFirm: [9404, 'INT', CAPACITIES],
  FloorBrokerNumber: [9405, 'STRING'],
  ContraClearingFirm: [9439, 'STRING'],
} satisfies Record<string, Row>;

export interface TagDefinition {
  readonly tag: number;
  readonly name: string;
  readonly type: TagType;
  readonly values: ReadonlyMap<string, string> | undefined;
}

export const FIELDS: ReadonlyMap<number, TagDefinition> = new Map(
  Object.entries<Row>(ROWS).map(([name, [tag, type, values]]) => [
    tag,
    { tag, name, type, values: values && new Map(Object.entries(values)) },
  ]),
);

/** Tag numbers by name. */
export const TAG = Object.fromEntries([...FIELDS.values()].map(({ name, tag }) => [name, tag])) as Readonly<
  Record<keyof typeof ROWS, number>
>;

/** Such as `Price (44)`. */
export function nameOfTag(tag: number): string {
  return `${FIELDS.get(tag)?.name ?? 'Tag'} (${tag})`;
}
