import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);

const prose = (page) => readFileSync(join(ROOT, page), 'utf8').replace(/^```.*?^```/gms, '');
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);
const linksIn = (page) => found(prose(page), /\]\(([^)\s]+)\)/g).filter((link) => !/^\w+:/.test(link));
const pathsIn = (text) => found(text, /`((?:api|engine|examples|main|preload|renderer|test)\/[\w./-]*)`/g);

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  const headings = anchor ? found(prose(target), /^#+ (.*?)\r?$/gm) : [];
  return !anchor || headings.map(anchorOf).includes(anchor);
}

test.each(['README.md', ...PAGES])('%s names only files and headings that exist', (page) => {
  expect([
    ...linksIn(page).filter((link) => !leadsSomewhere(page, link)),
    ...pathsIn(prose(page)).filter((path) => !existsSync(join(ROOT, path))),
  ]).toEqual([]);
});

test('the README links to every page', () => {
  const linked = linksIn('README.md').map((link) => link.split('#')[0]);
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual([]);
});

test('the rule map gives code and a test for what is built, and neither for what is not', () => {
  const rows = prose('docs/rules/rule-map.md')
    .split('\n')
    .filter((line) => /^\|[^|]*§/.test(line))
    .map((line) => line.split('|').map((cell) => cell.trim()));
  const wrong = rows.filter(([, , , code, tests, status]) =>
    /^(Built|Assumed|Partly)/.test(status)
      ? pathsIn(code).length === 0 || (pathsIn(tests).length === 0 && tests !== 'No test')
      : code !== '' || tests !== '',
  );
  expect(rows).not.toEqual([]);
  expect(wrong).toEqual([]);
});

test('the index links to every other page', () => {
  const linked = linksIn('docs/README.md').map((link) => `docs/${link.split('#')[0]}`);
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual(['docs/README.md']);
});
