/** JUnit XML as CI servers read it: a suite for each file, a case for each drill. */
import type { FileError } from '../../files/file-error.ts';
import type { DrillResult } from '../../tools/drills/drill.ts';
import { countFailed, describeFailure, type Report } from './reports.ts';

type Attributes = Readonly<Record<string, string | number>>;

/** XML 1.0 cannot carry these even as references. */
const FORBIDDEN = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function junitReport({ results, errors }: Report): string {
  const suites = [
    ...[...Map.groupBy(results, ({ drill }) => drill.file)].flatMap(([file, inFile]) =>
      parent('testsuite', { name: file, ...totals(inFile, 0) }, inFile.flatMap(drillCase)),
    ),
    ...errors.flatMap(errorSuite),
  ];
  const root = parent('testsuites', { name: 'outcry', ...totals(results, errors.length) }, suites);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...root, ''].join('\n');
}

function totals(results: readonly DrillResult[], errors: number): Attributes {
  return { tests: results.length + errors, failures: countFailed(results), errors };
}

function drillCase({ drill: { title, file, line }, failures }: DrillResult): string[] {
  const [first] = failures;
  const detail = failures.map((failure) => describeFailure(file, failure)).join('\n');
  const children = first
    ? [leaf('failure', `${first.subject}: expected ${first.expected}, actual ${first.actual}`, detail)]
    : [];
  return parent('testcase', { name: title, classname: file, file, line }, children);
}

function errorSuite({ place: { file }, text, message }: FileError): string[] {
  const testCase = parent('testcase', { name: file, classname: file }, [leaf('error', text, message)]);
  return parent('testsuite', { name: file, ...totals([], 1) }, testCase);
}

function parent(name: string, attributes: Attributes, children: readonly string[]): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}="${escape(String(value))}"`);
  const tag = [name, ...pairs].join(' ');
  if (children.length === 0) return [`<${tag}/>`];
  return [`<${tag}>`, ...children.map((child) => `  ${child}`), `</${name}>`];
}

function leaf(name: string, message: string, text: string): string {
  return `<${name} message="${escape(message.replaceAll('\n', '; '))}">${escape(text)}</${name}>`;
}

function escape(text: string): string {
  return text
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
