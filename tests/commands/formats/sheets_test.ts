import { deflateRawSync } from "node:zlib";
import { concatBytes, encodeUtf8 } from "../../../protocol/mod.ts";
import { evaluates, rejects } from "../../support/language.ts";

function header(length: number, words: Record<number, number>): Uint8Array {
  const view = new DataView(new ArrayBuffer(length));
  for (const [at, word] of Object.entries(words)) view.setUint32(Number(at), word, true);
  return new Uint8Array(view.buffer);
}

/** `claimedSize` stands in the directory for each part's true size. */
function zip(parts: Record<string, string>, claimedSize?: number): Uint8Array {
  const [bodies, directory]: [Uint8Array[], Uint8Array[]] = [[], []];
  let offset = 0;
  for (const [name, text] of Object.entries(parts)) {
    const packed = deflateRawSync(text);
    const size = claimedSize ?? encodeUtf8(text).length;
    const entry = {
      0: 0x02014b50,
      10: 8,
      20: packed.length,
      24: size,
      28: name.length,
      42: offset,
    };
    directory.push(header(46, entry), encodeUtf8(name));
    bodies.push(header(30, { 0: 0x04034b50, 26: name.length }), encodeUtf8(name), packed);
    offset += 30 + name.length + packed.length;
  }
  return concatBytes([...bodies, ...directory, header(22, { 0: 0x06054b50, 16: offset })]);
}

function xlsx(rows: string, claimedSize?: number) {
  const parts = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="S" r:id="r1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<R><Relationship Id="r1" Target="one.xml"/></R>',
    "xl/sharedStrings.xml": "<sst><si><r><t>i</t></r><r><t>d</t></r><rPh><t>x</t></rPh></si></sst>",
    "xl/styles.xml": '<s><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>',
    "xl/one.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  };
  return { "b.xlsx": zip(parts, claimedSize) };
}

const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const titled = xlsx(
  `<row r="1">${text("Stock list")}</row><row r="3"><c t="s"><v>0</v></c>${text("id")}</row>` +
    '<row><c><v>1</v></c><c t="b"><v>1</v></c></row><row r="5"/>' +
    '<row r="6"><c r="B6" t="e"><v>#DIV/0!</v></c></row>',
);
evaluates("open b.xlsx", "{S: [[id id_2]; [1.0 true] [null '#DIV/0!']]}", titled);
evaluates("open -r b.xlsx | from xlsx -f 3 -n -i | get S.column0", "[1 null null]", titled);
evaluates("open -r b.xlsx | from xlsx --sheets [Other]", "{}", titled);
evaluates(
  "open -r b.xlsx | from xlsx -n | get S.0 | update column0 { format date '%F %R' } | values",
  "['2024-01-02 12:00' 30hr]",
  xlsx('<row><c s="1"><v>45293.5</v></c><c s="2"><v>1.25</v></c></row>'),
);
rejects("open b.xlsx", "limit on unpacked bytes", xlsx("", 2 ** 31));
rejects("open b.xlsx", "is damaged", xlsx("", 1));
rejects(
  "open b.xlsx",
  "limit on cells",
  xlsx('<row r="1000000"><c r="A1"><v>1</v></c><c r="XFD1"><v>1</v></c></row>'),
);
rejects("0x[00] | from xlsx", "not a ZIP archive");

const ods = (rows: string) => ({
  "b.ods": zip({
    "content.xml": `<d><office:body><office:spreadsheet><table:table table:name="S">${rows}` +
      "</table:table></office:spreadsheet></office:body></d>",
  }),
});
const cell = (attributes: string, inside = "") =>
  `<table:table-cell ${attributes}>${inside}</table:table-cell>`;
const row = (count: number, cells: string) =>
  `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;
evaluates(
  "open b.ods",
  "{S: [['a  b' t]; [0.5 62min] [0.5 62min]]}",
  ods(
    row(1, cell("", '<text:p>a<text:s text:c="2"/>b</text:p>') + cell("", "<text:p>t</text:p>")) +
      row(
        2,
        cell('office:value="0.5"') +
          cell('office:value-type="time" office:time-value="PT01H02M00S"'),
      ) +
      row(1_000_000, cell('table:number-columns-repeated="1024"')),
  ),
);
rejects("open b.ods", "limit on cells", ods(row(1e9, cell('office:value="1"'))));
