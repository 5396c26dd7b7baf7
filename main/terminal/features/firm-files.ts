import { z } from 'zod';
import type { FirmFileCalls, FirmFileUpload } from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import { revived } from '../../tools/firms/firm-file.ts';
import { importFirm, type Upload } from '../../tools/firms/transfer.ts';
import { workers } from '../../tools/workers/pool.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { readParams } from '../protocol/params.ts';
import { upload } from './rehearsals.ts';

const decoded = ({ name, base64 }: FirmFileUpload): Upload => ({
  name,
  bytes: Buffer.from(base64, 'base64'),
});

export const FIRM_FILE_CALLS: HandlersFor<FirmFileCalls> = {
  exportFirm({ host, params, asJob }) {
    const { firm } = readParams(z.strictObject({ firm: f.memberId }), params);
    return workers.run('exportFirm', firm, { path: host.workspace.path, job: asJob() });
  },
  previewFirmFile({ host: { workspace }, params, asJob }) {
    const request = { ...decoded(readParams(upload, params)), now: workspace.sequencer.clock.now() };
    return workers.run('previewFirmFile', request, { path: workspace.path, job: asJob() });
  },
  async importFirmFile({ host, params, asJob }) {
    const request = readParams(upload.extend({ digest: z.string() }), params);
    const file = await workers.run('readFirmFile', decoded(request), {
      path: host.workspace.path,
      job: asJob(),
    });
    return importFirm(host.workspace, revived(file), request.digest);
  },
};
