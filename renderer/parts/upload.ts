import type { Answer } from '../connection/client.ts';

/** A chosen file as the host takes it. The bytes go undecoded, because the host works out the encoding. */
export async function uploadOf(
  file: File,
  maxKb: number,
  tooLarge: string,
): Promise<Answer<{ name: string; base64: string }>> {
  const fault = (cause: string): Answer<never> => ({
    problem: { code: 'bad-file', text: `${file.name}: ${cause}` },
  });
  if (file.size > maxKb * 1024) return fault(tooLarge);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return fault('The file cannot be read.');
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return { result: { name: file.name, base64 } };
}
