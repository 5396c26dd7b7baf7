import { dirname } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { MAX_LINES, MAX_TEXT_BYTES, readTextFile } from '../../../main/files/text-file.ts';
import { scratchFile } from './scratch.ts';

const CLEAN = 'name: Société – €\nrule:\n  - Options 3 §7\n';

describe('reads as the clean file does', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s with a mark', (encoding) => {
    expect(readTextFile(scratchFile(iconv.encode(CLEAN, encoding, { addBOM: true })))).toBe(CLEAN);
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])('%s without a mark', (encoding) => {
    expect(readTextFile(scratchFile(iconv.encode(CLEAN, encoding)))).toBe(CLEAN);
  });

  test.each([
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['line ends converted twice', CLEAN.replaceAll('\n', '\r\r\n')],
    ['trailing blanks', CLEAN.replaceAll('\n', ' \t\n')],
    ['non-breaking spaces', CLEAN.replaceAll(' ', '\u00a0')],
    ['zero-width spaces', CLEAN.replaceAll(':', '\u200b:')],
    ['decomposed accents', CLEAN.normalize('NFD')],
    ['a DOS end-of-file mark', `${CLEAN}\x1a`],
  ])('%s', (_name, text) => {
    expect(readTextFile(scratchFile(text))).toBe(CLEAN);
  });
});

test.each([
  ['binary content', 'a: 1\nPK\x03\x04', /:2: This is not plain text/],
  ['bytes that belie the mark', Buffer.from('efbbbf610aa7', 'hex'), /:2: .* unknown or mixed encoding/],
  ['UTF-8 with a stray byte', Buffer.from('c2a70aa7', 'hex'), /:2: .* unknown or mixed encoding/],
  ['another code page', iconv.encode('title: Учение', 'windows-1251'), /:1: .* unknown or mixed encoding/],
  ['Chinese in GBK', iconv.encode('title: 测试', 'gbk'), /:1: .* unknown or mixed encoding/],
  ['Korean in CP949', iconv.encode('title: 시험', 'cp949'), /:1: .* unknown or mixed encoding/],
  ['too many lines', '\n'.repeat(MAX_LINES + 1), /longer than the limit of 200,000 lines/],
  ['a file over the limit', 'x'.repeat(MAX_TEXT_BYTES + 1), /larger than the limit of 4 MB/],
])('refuses %s', (_name, content, message) => {
  expect(() => readTextFile(scratchFile(content))).toThrow(message);
});

test('reads a ruled line in Windows-1252', () => {
  const text = '# ········ ±½ «été»';
  expect(readTextFile(scratchFile(iconv.encode(text, 'windows-1252')))).toBe(text);
});

test('names a missing file and a folder', () => {
  const path = scratchFile('');
  expect(() => readTextFile(`${path}.gone`)).toThrow(`${path}.gone: There is no such file.`);
  expect(() => readTextFile(dirname(path))).toThrow(`${dirname(path)}: This is a folder, not a file.`);
});
