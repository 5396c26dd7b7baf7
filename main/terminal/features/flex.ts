import type { FlexCalls, FlexViews } from '../../../api/index.ts';
import { isFlexCommand, parseCommand, SECOND_MS } from '../../../engine/index.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { ORDERS, view, type ViewsFor } from '../protocol/view.ts';

export const FLEX_VIEWS: ViewsFor<FlexViews> = {
  flexClasses: view({}, ['classListed', 'flexClass'], ({ workspace }) =>
    workspace.exchange.inspect.flex.classes(),
  ),
  flexRequests: view({}, [...ORDERS, 'time'], ({ workspace }) =>
    workspace.exchange.inspect.flex.requests().map((request) => {
      if (request.order.outcome) return request;
      const left = Math.max(0, request.endsAt - workspace.sequencer.clock.now());
      return { ...request, secondsLeft: Math.ceil(left / SECOND_MS) };
    }),
  ),
  flexPositions: view(
    {},
    ['trade', 'corrected', 'state', 'flexClass', 'flexFungible', 'flexExpired'],
    ({ workspace: { exchange, journal } }) => ({
      positions: exchange.inspect.flex.positions(),
      limits: exchange.inspect.flex.limits((user) =>
        journal.blotters
          .positions(user)
          .map(({ series, bought, sold }) => ({ user, series, net: bought - sold })),
      ),
    }),
  ),
};

export const FLEX_CALLS: HandlersFor<FlexCalls> = {
  previewFlex({ host, params }) {
    const { value: command, problem } = parseCommand(params);
    if (problem) return { problem };
    if (isFlexCommand(command) && command.type !== 'flexClass')
      return host.workspace.exchange.inspect.flex.preview(command);
    return {
      problem: {
        code: 'not-checkable',
        text: 'Only a FLEX Order, response or cabinet order can be previewed.',
      },
    };
  },
};
