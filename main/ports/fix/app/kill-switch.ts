/** The Kill Switch: a request (UDA), its answer (UDB), and the notice that it was pulled or reset (UDC). */
import type {
  Exchange,
  ExchangeEvent,
  NoticeEvent,
  Problem,
  ReenteredEvent,
} from '../../../../engine/index.ts';
import { utcTimestamp } from '../codec/encode.ts';
import type { FixBody } from '../codec/message.ts';
import { fail, sentence, unsupported } from './fields.ts';
import type { Handler, Request } from './request.ts';

const FIRM_ROLE = '59';
const ACTION = { pull: 'D', reset: 'R' } as const;

function entitlement(action: string, target: string, role: string, status?: number): FixBody {
  return [
    [1772, 1],
    [1324, action],
    [1671, 1],
    [1691, target],
    [1693, role],
    [1883, status],
  ];
}

function answer({ account, message, reports }: Request, problem?: Problem): void {
  const [asked] = message.group(1772);
  const [party] = asked?.group(1671) ?? [];
  const status = problem ? 2 : 0;
  const target = party?.get(1691) ?? reports.firmOf(account.user);
  account.send('UDB', [
    [1770, message.get(1770)],
    [1882, status],
    [1881, problem && 99],
    [58, problem && sentence(problem)],
    ...entitlement(asked?.get(1324) ?? ACTION.pull, target, party?.get(1693) ?? FIRM_ROLE, status),
  ]);
}

export const killSwitch: Handler = {
  carryOut(request) {
    const { message, account, reports, context } = request;
    const [asked, second] = message.group(1772);
    const [party, another] = asked?.group(1671) ?? [];
    if (!asked || !party || second || another) return unsupported('A Kill Switch request names one firm.');
    if (asked.get(1324) !== ACTION.pull) unsupported('Only Market Operations can reset the Kill Switch.');
    if (party.get(1693) !== FIRM_ROLE) unsupported('The target must be a firm (1693=59).');
    const firm = reports.firmOf(account.user);
    if (party.get(1691) !== firm)
      fail('not-own-firm', `${account.user} can pull the Kill Switch only for ${firm}.`);
    const users = context.exchange.inspect.users().flatMap((user) => (user.firm === firm ? user.id : []));
    let isAnswered = false;
    request.apply({ type: 'killSwitch', by: account.user, users, port: 'fix' }, (event) => {
      if (isAnswered || event.type === 'refused') return;
      isAnswered = true;
      answer(request);
    });
  },
  reject: answer,
};

export function isKillSwitchNews(event: ExchangeEvent): event is NoticeEvent | ReenteredEvent {
  if (event.type === 'notice') return event.kind === 'kill-switch';
  return event.type === 'reentered' && event.lockOut.cause === 'kill-switch';
}

/** One for each user that the command blocked or let back in. One who only blocked a colleague gets none. */
export function killSwitchNotices(
  events: readonly ExchangeEvent[],
  { inspect }: Exchange,
): Map<string, FixBody> {
  const blocked = new Set(
    inspect.lockOuts().flatMap(({ user, cause }) => (cause === 'kill-switch' ? user : [])),
  );
  const firms = new Map(inspect.users().map(({ id, firm }) => [id, firm]));
  const notices = new Map<string, FixBody>();
  for (const event of events.filter(isKillSwitchNews)) {
    const [user, action] = event.type === 'notice' ? [event.to, ACTION.pull] : [event.user, ACTION.reset];
    if (action === ACTION.reset || blocked.has(user))
      notices.set(user, [
        [60, utcTimestamp(event.at)],
        ...entitlement(action, firms.get(user) ?? '', FIRM_ROLE),
      ]);
  }
  return notices;
}
