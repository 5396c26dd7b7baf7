import { z } from 'zod';
import type { LabCalls, LabViews } from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import { labOf } from '../../tools/lab/lab.ts';
import { runRequest } from '../../tools/lab/plan.ts';
import { applyCommands } from '../../tools/lab/settings.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { CallError, readParams } from '../protocol/params.ts';
import { id, view, type ViewsFor } from '../protocol/view.ts';

const badge = z.strictObject({ by: f.memberId });
const applyRequest = badge.extend({ run: id, candidate: id, switchProtection: f.flag.optional() });

export const LAB_VIEWS: ViewsFor<LabViews> = {
  lab: view({ user: f.memberId }, ['lab'], (host, { user }) => labOf(host).latest(user) ?? null),
};

export const LAB_CALLS: HandlersFor<LabCalls> = {
  labRun: ({ host, params }) => ({ run: labOf(host).start(readParams(runRequest, params)) }),
  labCancel({ host, params }) {
    labOf(host).cancel(readParams(badge, params).by);
    return null;
  },
  async labApply({ host, params }) {
    const { workspace } = host;
    const request = readParams(applyRequest, params);
    const commands = applyCommands(workspace.exchange, labOf(host).latest(request.by), request);
    // Sent together, so that no order meets the badge between the switch and its new setting.
    const events = (await Promise.all(commands.map((command) => workspace.send(command)))).flat();
    const refused = events.find((event) => event.type === 'refused');
    if (refused) throw new CallError(refused.problem);
    return { purged: events.some((event) => event.type === 'tripped') };
  },
};
