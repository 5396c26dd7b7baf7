import { crc32, deflateRawSync } from 'node:zlib';

/** `claimed` replaces every entry's true size. */
export function zip(files, claimed) {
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
  return workbook([`<sheetData>${data.join('')}</sheetData>`], {}, claimed);
}

/** A workbook from the XML inside each sheet, and any other parts by name. */
export function workbook(sheets, parts = {}, claimed?) {
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = sheets.map((_, at) => `<sheet name="Orders${at || ''}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const links = sheets.map(
    (_, at) => `<Relationship Id="r${at}" Type="${relations}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
  );
  return zip(
    {
      'xl/workbook.xml': `<workbook xmlns:r="${relations}"><sheets>${names.join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
      ...Object.fromEntries(
        sheets.map((xml, at) => [`xl/worksheets/sheet${at}.xml`, `<worksheet>${xml}</worksheet>`]),
      ),
      ...parts,
    },
    claimed,
  );
}
