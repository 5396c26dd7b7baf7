import { FIRM_FILE_TOO_LARGE, MAX_FIRM_FILE_KB, type FirmFileUpload } from '../../../api/index.ts';
import type { Problem } from '../../../engine/index.ts';
import type { Answer } from '../../host/client.ts';
import { host } from '../../host/connection.svelte.ts';
import { download } from '../../parts/download.ts';

export async function uploadOf(file: File): Promise<Answer<FirmFileUpload>> {
  const tooLarge = file.size > MAX_FIRM_FILE_KB * 1024;
  const bytes = tooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
  if (!bytes) {
    const cause = tooLarge ? FIRM_FILE_TOO_LARGE : 'The file cannot be read.';
    return { problem: { code: 'bad-file', text: `${file.name}: ${cause}` } };
  }
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return { result: { name: file.name, base64 } };
}

export async function saveFirmFile(firm: string): Promise<Problem | undefined> {
  const { result, problem } = await host.call('exportFirm', { firm });
  if (problem) return problem;
  download(result.name, result.text, 'text/yaml');
  return undefined;
}
