import { z } from 'zod';
import type { FirmFileCalls, FirmFileUpload } from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import { exportFirm, importFirm, previewImport, type Upload } from '../../firms/transfer.ts';
import type { HandlersFor } from './call.ts';
import { readParams } from './params.ts';
import { upload } from './rehearsals.ts';

const decoded = ({ name, base64 }: FirmFileUpload): Upload => ({
  name,
  bytes: Buffer.from(base64, 'base64'),
});

export const FIRM_FILE_CALLS: HandlersFor<FirmFileCalls> = {
  exportFirm: ({ host, params }) =>
    exportFirm(host.workspace, readParams(z.strictObject({ firm: f.memberId }), params).firm),
  previewFirmFile: ({ host, params }) => previewImport(host.workspace, decoded(readParams(upload, params))),
  importFirmFile({ host, params }) {
    const request = readParams(upload.extend({ digest: z.string() }), params);
    return importFirm(host.workspace, decoded(request), request.digest);
  },
};
