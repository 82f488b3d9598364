import {
  checkInterrupt,
  Duration,
  Float,
  truncateToInt,
  type Value,
} from "../../../protocol/mod.ts";
import { localName } from "../xml/reader.ts";
import { Grid, localDate, type Sheets } from "./grid.ts";
import { childElements, rootElement, type XmlElement } from "./xml_tree.ts";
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
const ROWS = /<((?:\w+:)?row)(?=[\s/>])(?:[^>]*\/>|.*?<\/\1>)/gs;

export function xlsxSheets(bytes: Uint8Array): Sheets {
  const archive = new Archive(bytes, "XLSX");
  const part = (name: string) => archive.has(name) ? rootElement(archive.text(name)) : undefined;
  const index = rootElement(archive.text("xl/workbook.xml"));
  const links = childElements(part("xl/_rels/workbook.xml.rels"), "Relationship");
  const workbook: Workbook = {
    archive,
    strings: childElements(part("xl/sharedStrings.xml"), "si").map(richText),
    kinds: numberKinds(part("xl/styles.xml")),
    startsIn1904: /^(?:1|true)$/.test(
      childElements(index, "workbookPr")[0]?.attributes.date1904 ?? "",
    ),
  };
  return childElements(childElements(index, "sheets")[0], "sheet").map(({ attributes }) => {
    const id = Object.entries(attributes).find(([name]) => localName(name) === "id")?.[1];
    const target = links.find((link) => link.attributes.Id === id)?.attributes.Target ?? "";
    const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
    return [attributes.name ?? "", () => readSheet(archive.text(path), workbook)];
  });
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** The text of all its runs, without their phonetic guides. */
function richText(element: XmlElement | undefined): string {
  const pieces = [element, ...childElements(element, "r")].flatMap((run) =>
    childElements(run, "t")
  );
  return unescaped(pieces.map((piece) => piece.text).join(""));
}

function numberKinds(styles: XmlElement | undefined): NumberKind[] {
  const list = (group: string, item: string) =>
    childElements(childElements(styles, group)[0], item).map((each) => each.attributes);
  const codes = new Map(list("numFmts", "numFmt").map((each) => [each.numFmtId, each.formatCode]));
  return list("cellXfs", "xf").map(({ numFmtId }) => {
    const code = codes.get(numFmtId)?.replace(/"[^"]*"|[\\_*]./g, "").split(";")[0];
    const id = Number(numFmtId);
    if (code === undefined ? id === 46 : /\[(?:h+|m+|s+)\]/i.test(code)) return "duration";
    const isDate = code === undefined
      ? (id >= 14 && id <= 22) || id === 45 || id === 47
      : /[dmyhs]/i.test(code.replace(/\[.*?\]/g, ""));
    return isDate ? "date" : "number";
  });
}

/** Rows are parsed one at a time, as the tree of a whole sheet would be many times its size. */
function readSheet(xml: string, workbook: Workbook): Grid {
  const grid = new Grid();
  let row = -1;
  for (const [rowXml] of xml.matchAll(ROWS)) {
    checkInterrupt();
    const element = rootElement(rowXml);
    row = element.attributes.r === undefined ? row + 1 : Number(element.attributes.r) - 1;
    if (!Number.isInteger(row) || row < 0) workbook.archive.fail("a row has no valid number");
    let column = -1;
    for (const cell of childElements(element, "c")) {
      column = columnOf(cell.attributes.r) ?? column + 1;
      const value = cellValue(cell, workbook);
      if (value !== null) grid.set(row, column, value);
    }
  }
  if (!/<\/(?:\w+:)?\w*sheet>\s*$/.test(xml.slice(-200))) {
    workbook.archive.fail("a sheet is cut short");
  }
  return grid;
}

/** The position of a cell such as `AB12`, from 0. */
function columnOf(reference = ""): number | undefined {
  const letters = /^[A-Z]{1,3}/i.exec(reference)?.[0];
  if (letters === undefined) return undefined;
  return [...letters].reduce((total, letter) => total * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function cellValue(cell: XmlElement, workbook: Workbook): Value {
  const { t: type = "n", s: style = "0" } = cell.attributes;
  if (type === "inlineStr") return richText(childElements(cell, "is")[0]) || null;
  const text = childElements(cell, "v")[0]?.text;
  if (!text) return null;
  if (type === "s") {
    return workbook.strings[Number(text)] ?? workbook.archive.fail("a string is missing");
  }
  if (type === "b") return text !== "0";
  if (type === "d") return localDate(text);
  const number = Number(text);
  if (type !== "n" || !Number.isFinite(number)) return unescaped(text);

  const kind = workbook.kinds[Number(style)] ?? "number";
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
