import {
  checkInterrupt,
  Duration,
  Float,
  truncateToInt,
  type Value,
} from "../../../protocol/mod.ts";
import { localName } from "../xml/reader.ts";
import { Grid, localDate, type Sheets } from "./grid.ts";
import { childElements, rootElement, XmlElement } from "./xml_tree.ts";
import { Archive } from "./zip.ts";

/** A date or a duration is a number of days, told from others only by its cell's format. */
type NumberKind = "number" | "date" | "duration";

interface Workbook {
  readonly archive: Archive;
  readonly strings: readonly string[];
  readonly kinds: readonly NumberKind[];
  readonly startsIn1904: boolean;
}

const MILLIS_PER_DAY = 86_400_000;
const MOST_LETTERS = 3;
const EMPTY_ROW = new XmlElement("row", [], []);

export function xlsxSheets(bytes: Uint8Array): Sheets {
  const archive = new Archive(bytes, "XLSX");
  const part = (name: string) => archive.has(name) ? rootElement(archive.text(name)) : undefined;
  const index = rootElement(archive.text("xl/workbook.xml"));
  const links = childElements(part("xl/_rels/workbook.xml.rels"), "Relationship");
  const workbook: Workbook = {
    archive,
    strings: childElements(part("xl/sharedStrings.xml"), "si").map(richText),
    kinds: numberKinds(part("xl/styles.xml")),
    startsIn1904: /^(?:1|true)$/.test(index.child("workbookPr")?.attribute("date1904") ?? ""),
  };
  return childElements(index.child("sheets"), "sheet").map((sheet) => {
    const id = sheet.attribute("id", localName);
    const target = links.find((link) => link.attribute("Id") === id)?.attribute("Target") ?? "";
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    return [sheet.attribute("name") ?? "", () => readSheet(archive.text(path), workbook)];
  });
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** The text of all its runs, without their phonetic guides. */
function richText(element: XmlElement | undefined): string {
  let text = element?.child("t")?.text ?? "";
  for (const run of childElements(element, "r")) text += run.child("t")?.text ?? "";
  return unescaped(text);
}

function numberKinds(styles: XmlElement | undefined): NumberKind[] {
  const codes = new Map(
    childElements(styles?.child("numFmts"), "numFmt")
      .map((format) => [format.attribute("numFmtId"), format.attribute("formatCode")]),
  );
  return childElements(styles?.child("cellXfs"), "xf").map((style) => {
    const numFmtId = style.attribute("numFmtId");
    const code = codes.get(numFmtId)?.replace(/"[^"]*"|[\\_*]./g, "").split(";")[0];
    const id = Number(numFmtId);
    if (code === undefined ? id === 46 : /\[(?:h+|m+|s+)\]/i.test(code)) return "duration";
    const isDate = code === undefined
      ? (id >= 14 && id <= 22) || id === 45 || id === 47
      : /[dmyhs]/i.test(code.replace(/\[.*?\]/g, ""));
    return isDate ? "date" : "number";
  });
}

/** Each row is dropped once read, as the tree of a whole sheet would be many times its size. */
function readSheet(xml: string, workbook: Workbook): Grid {
  if (!/<\/(?:\w+:)?\w*sheet>\s*$/.test(xml.slice(-200))) {
    workbook.archive.fail("a sheet is cut short");
  }
  const grid = new Grid();
  let row = -1;
  rootElement(xml, (element) => {
    if (element.name !== "row") return element;
    checkInterrupt();
    row = Number(element.attribute("r") ?? row + 2) - 1;
    if (!Number.isInteger(row) || row < 0) workbook.archive.fail("a row has no valid number");
    let column = -1;
    for (const cell of childElements(element, "c")) {
      column = columnOf(cell.attribute("r")) ?? column + 1;
      const value = cellValue(cell, workbook);
      if (value !== null) grid.set(row, column, value);
    }
    return EMPTY_ROW;
  });
  return grid;
}

/** The position of a cell such as `AB12`, from 0. */
function columnOf(reference = ""): number | undefined {
  let number = 0;
  for (let i = 0; i < MOST_LETTERS && reference.charCodeAt(i) >= 0x41; i++) {
    number = number * 26 + (reference.charCodeAt(i) & 0x1f);
  }
  return number === 0 ? undefined : number - 1;
}

function cellValue(cell: XmlElement, workbook: Workbook): Value {
  const type = cell.attribute("t") ?? "n";
  if (type === "inlineStr") return richText(cell.child("is")) || null;
  const text = cell.child("v")?.text;
  if (!text) return null;
  if (type === "s") {
    return workbook.strings[Number(text)] ?? workbook.archive.fail("a string is missing");
  }
  if (type === "b") return text !== "0";
  if (type === "d") return localDate(text);
  const number = Number(text);
  if (type !== "n" || !Number.isFinite(number)) return unescaped(text);

  const kind = workbook.kinds[Number(cell.attribute("s") ?? 0)] ?? "number";
  const millis = Math.round(number * MILLIS_PER_DAY);
  if (kind === "duration" && Math.abs(number) < 100_000) {
    return new Duration(truncateToInt(millis * 1e6));
  }
  if (kind !== "date" || number < 0 || number >= 2_958_466) return new Float(number);
  // Excel counts a 29 February 1900, which never was.
  const epoch = workbook.startsIn1904
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, number < 60 ? 31 : 30);
  return localDate(new Date(epoch + millis).toISOString().slice(0, -1));
}
