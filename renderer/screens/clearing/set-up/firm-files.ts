import { FIRM_FILE_TOO_LARGE, MAX_FIRM_FILE_KB, type FirmFileUpload } from '../../../../api/index.ts';
import type { Problem } from '../../../../engine/index.ts';
import type { Answer } from '../../../connection/client.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { download } from '../../../parts/download.ts';
import { uploadOf } from '../../../parts/upload.ts';

export function readFirmFile(file: File): Promise<Answer<FirmFileUpload>> {
  return uploadOf(file, MAX_FIRM_FILE_KB, FIRM_FILE_TOO_LARGE);
}

export async function saveFirmFile(firm: string): Promise<Problem | undefined> {
  const { result, problem } = await host.call('exportFirm', { firm });
  if (problem) return problem;
  download(result.name, result.text, 'text/yaml');
  return undefined;
}
