import { expect, test } from 'vitest';
import { MAX_NESTING, parseYaml } from '../../../main/files/yaml.ts';

const plain = (text) => parseYaml(text, 'f.yaml').map((root) => root.plain());
const nested = (depth) => `${'['.repeat(depth)}a${']'.repeat(depth)}`;

test.each(['', '%YAML 1.1\n---\n'])('keeps scalars as typed after %j', (directive) => {
  const scalars = ['1.20', '0500', '2026-03-03', '09:30:01', '1e3', 'no', 'null'];
  expect(plain(`${directive}[${scalars.join(', ')}]`)).toEqual([scalars]);
});

test('passes over empty documents and counts lines through them', () => {
  const roots = parseYaml('---\n# nothing\n---\na: 1\nb:\n  - x\n---\n', 'f.yaml');
  expect(roots.map((root) => [root.line, root.get('b').line, root.get('b').get('0').line])).toEqual([
    [4, 5, 6],
  ]);
});

test('follows aliases', () => {
  expect(plain('a: &x {b: 1}\nc: *x')).toEqual([{ a: { b: '1' }, c: { b: '1' } }]);
});

test('nests up to the limit and no further', () => {
  expect(plain(nested(MAX_NESTING)).flat(Infinity)).toEqual(['a']);
  expect(() => plain(nested(MAX_NESTING + 1))).toThrow('nested at most 32 deep');
});

const multiplying = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}x]`);

test.each([
  ['a duplicate key', 'a: 1\nb: 2\na: 3', ':3: The key "a" is given twice; the first is on line 1.'],
  ['an empty value', 'a: 1\nprice:\nb: 2', ':2: "price" has no value.'],
  ['an empty value in braces', '{price: , b: 2}', ':1: "price" has no value.'],
  ['a decimal comma', '{price: 1,20}', 'a value with a comma needs quotes'],
  ['an empty item', 'a:\n  - x\n  -\n', ':3: An item of "a" is empty.'],
  ['a Markdown fence', '```yaml\na: 1\n```', ':1: Remove the Markdown fence'],
  ['a tab', 'a:\n\t- x', ':2: This line is indented with a tab.'],
  ['an open brace', 'a: 1\nb: {c: 2\n', ':2: This is not valid YAML'],
  ['a list as a key', '[a]: 1', ':1: A key must be plain text.'],
  ['a key that objects inherit', '__proto__: 1', ':1: There is no key "__proto__"'],
  ['an alias inside its anchor', 'a: &x [*x]', ':1: No anchor &x'],
  ["another document's anchor", 'a: &x 1\n---\nb: *x', ':3: No anchor &x'],
  ['endless brackets', '['.repeat(1_000_000), ':1: Lists and maps may be nested'],
  ['endless block lists', '- '.repeat(500_000), ':1: Lists and maps may be nested'],
  ['aliases that multiply', ['k0: &a0 x', ...multiplying].join('\n'), 'at most 500,000 values'],
])('refuses %s', (_name, text, message) => {
  expect(() => plain(text)).toThrow(message);
});
