import {
  DICTIONARIES,
  FIELDS,
  HEADER,
  SESSION_TYPES,
  TAG,
  TRAILER,
} from '../../../main/ports/fix/codec/dictionary.ts';

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

const element = (name: string, attributes: string, children: string[]) =>
  children.length === 0
    ? [`<${name}${attributes}/>`]
    : [`<${name}${attributes}>`, ...indent(children), `</${name}>`];

function members({ tags, required, groups }, used: Set<number>) {
  return [...tags].flatMap((tag) => {
    used.add(tag);
    const attributes = ` name="${FIELDS.get(tag).name}" required="${required.includes(tag) ? 'Y' : 'N'}"`;
    const group = groups.get(tag);
    return element(group ? 'group' : 'field', attributes, group ? members(group, used) : []);
  });
}

function field({ tag, name, type, values }, dictionary) {
  const listed =
    tag === TAG.MsgType ? [...dictionary.values()].map((each) => [each.type, each.name]) : values;
  const children = [...(listed ?? [])].flatMap(([value, meaning]) =>
    element('value', ` enum="${value}" description="${meaning.toUpperCase().replaceAll(' ', '_')}"`, []),
  );
  return element('field', ` number="${tag}" name="${name}" type="${type}"`, children);
}

/** A port's tables as a QuickFIX data dictionary. */
export function quickFixXml(port: 'fix' | 'drop') {
  const dictionary = DICTIONARIES[port];
  const used = new Set<number>();
  const messages = [...dictionary.values()].flatMap((message) => {
    const category = SESSION_TYPES.has(message.type) ? 'admin' : 'app';
    const attributes = ` name="${message.name.replaceAll(' ', '')}" msgtype="${message.type}" msgcat="${category}"`;
    return element('message', attributes, members(message, used));
  });
  const parts = [
    ...element('header', '', members(HEADER, used)),
    ...element('messages', '', messages),
    ...element('trailer', '', members(TRAILER, used)),
    ...element('components', '', []),
  ];
  const fields = [...used].sort((a, b) => a - b).flatMap((tag) => field(FIELDS.get(tag), dictionary));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    "<!-- Generated from Outcry's tables. docs/protocols/fix.md says how. -->",
    ...element('fix', ' type="FIX" major="4" minor="2" servicepack="0"', [
      ...parts,
      ...element('fields', '', fields),
    ]),
    '',
  ].join('\n');
}
