import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { Workspace } from '../../../main/host/workspace.ts';
import { Importer } from '../../../main/imports/importer.ts';
import { setupNamed } from '../../../main/setups/named-setup.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'outcry-imports-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A new workspace, and the terminal's way of importing into it. */
export function desk(setup = 'practice') {
  const workspace = Workspace.open(join(scratchFolder(), 'desk.outcry'), () => setupNamed(setup, '.'));
  onTestFinished(() => workspace.close());
  const importer = new Importer();
  const upload = (content) => importer.receive(undefined, 'desk.csv', Buffer.from(content));
  return {
    workspace,
    importer,
    upload,
    inspect: workspace.exchange.inspect,
    preview: (content, options = {}) =>
      importer.preview(upload(content), { by: 'FLR1', ...options }, workspace),
    run: (content, options = {}) => importer.run(upload(content), { by: 'FLR1', ...options }, workspace),
    requests: () => workspace.exchange.inspect.staging.tickets('FLR1').map(({ request }) => request),
  };
}

/** `claimed` replaces every entry's true size. */
function zip(files, claimed) {
  const [body, directory] = [[], []];
  for (const [name, text] of Object.entries(files)) {
    const packed = deflateRawSync(text);
    const shared = Buffer.alloc(26);
    shared.writeUInt16LE(20, 0);
    shared.writeUInt16LE(8, 4);
    shared.writeUInt32LE(crc32(text), 10);
    shared.writeUInt32LE(packed.length, 14);
    shared.writeUInt32LE(claimed ?? Buffer.byteLength(text), 18);
    shared.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(Buffer.concat(body).length, 10);
    directory.push(Buffer.from('504b01021400', 'hex'), shared, place, Buffer.from(name));
    body.push(Buffer.from('504b0304', 'hex'), shared, Buffer.from(name), packed);
  }
  const end = Buffer.from('504b0506'.padEnd(44, '0'), 'hex');
  for (const at of [8, 10]) end.writeUInt16LE(Object.keys(files).length, at);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(Buffer.concat(body).length, 16);
  return Buffer.concat([...body, ...directory, end]);
}

/** A one-sheet workbook, from row numbers to their cells. */
export function xlsx(rows, claimed?) {
  const cell = (value, place) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const data = Object.entries(rows).map(
    ([row, cells]) =>
      `<row r="${row}">${cells.map((value, at) => cell(value, 'ABCDEFGH'[at] + row)).join('')}</row>`,
  );
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return zip(
    {
      'xl/workbook.xml': `<workbook xmlns:r="${relations}"><sheets><sheet name="Orders" sheetId="1" r:id="r1"/></sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="r1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
      'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`,
    },
    claimed,
  );
}
