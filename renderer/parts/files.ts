/** Moves files between the user's disk and the page. */
import type { Answer } from '../connection/client.ts';

/** Offers text to the user as a file. */
export function download(name: string, text: string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

/** A chosen file as the host takes it. The bytes go undecoded, because the host works out the encoding. */
export async function uploadOf(
  file: File,
  maxKb: number,
  tooLarge: string,
): Promise<Answer<{ name: string; base64: string }>> {
  const refusal = (cause: string): Answer<never> => ({
    problem: { code: 'bad-file', text: `${file.name}: ${cause}` },
  });
  if (file.size > maxKb * 1024) return refusal(tooLarge);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refusal('The file cannot be read.');
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return { result: { name: file.name, base64 } };
}
