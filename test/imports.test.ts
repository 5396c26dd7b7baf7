import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');

/** `import { type A }` still loads its file under `verbatimModuleSyntax`. Only `import type` does not. */
function loadedBy(file: string, text: string): string[] {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest).statements.flatMap((node) => {
    const loads = ts.isImportDeclaration(node)
      ? node.importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword
      : ts.isExportDeclaration(node) && !node.isTypeOnly;
    const from = loads ? (node as ts.ImportDeclaration | ts.ExportDeclaration).moduleSpecifier : undefined;
    return from && ts.isStringLiteral(from) && from.text.startsWith('.')
      ? [posix.join(posix.dirname(file), from.text)]
      : [];
  });
}

function circlesIn(sources: Record<string, string>): string[] {
  const circles: string[] = [];
  const seen = new Set<string>();
  const visit = (file: string, path: string[]): void => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of loadedBy(file, sources[file] ?? '')) visit(next, [...path, file]);
  };
  for (const file of Object.keys(sources)) visit(file, []);
  return circles;
}

test('no file in engine, api or main loads itself through others', () => {
  const files = ['engine', 'api', 'main']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
        (name) => `${folder}/${name.replaceAll('\\', '/')}`,
      ),
    )
    .filter((file) => file.endsWith('.ts'));
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(join(ROOT, file), 'utf8')]));
  expect(files).toContain('engine/exchange/exchange.ts');
  expect(circlesIn(sources)).toEqual([]);
});

test.each([
  ["import { a } from '../a.ts';", 1],
  ["import { type A } from '../a.ts';", 1],
  ["import '../a.ts';", 1],
  ["export * from '../a.ts';", 1],
  ["import type { A } from '../a.ts';", 0],
  ["export type { A } from '../a.ts';", 0],
])('%s closes %i circles', (line, count) => {
  expect(circlesIn({ 'a.ts': "import { b } from './in/b.ts';", 'in/b.ts': line })).toHaveLength(count);
});
