import { Duration, Float, int, scaleDecimal, type Value } from "../../../protocol/mod.ts";
import { Grid, localDate, type Sheets } from "./grid.ts";
import { childElements, rootElement, XmlElement } from "./xml_tree.ts";
import { Archive } from "./zip.ts";

const LONGEST_SPACE = 32_767;

export function odsSheets(bytes: Uint8Array): Sheets {
  const content = rootElement(new Archive(bytes, "ODS").text("content.xml"));
  const spreadsheet = content.child("body")?.child("spreadsheet");
  return childElements(spreadsheet, "table").map((table) => [
    table.attribute("table:name") ?? "",
    () => readSheet(table),
  ]);
}

function elementsIn(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement);
}

/** Rows may lie inside groups. */
function rowsIn(parent: XmlElement): XmlElement[] {
  return elementsIn(parent).flatMap((child) => {
    const { name } = child;
    return name === "table-row" ? [child] : name.includes("row") ? rowsIn(child) : [];
  });
}

function count(element: XmlElement, attribute: string): number {
  return Math.max(1, parseInt(element.attribute(attribute) ?? "1") || 1);
}

function readSheet(table: XmlElement): Grid {
  const grid = new Grid();
  let row = 0;
  for (const element of rowsIn(table)) {
    const height = count(element, "table:number-rows-repeated");
    let column = 0;
    for (const cell of elementsIn(element)) {
      const width = count(cell, "table:number-columns-repeated");
      const value = cellValue(cell);
      if (value !== null) {
        grid.expect(height * width);
        for (let i = 0; i < height * width; i++) {
          grid.set(row + Math.floor(i / width), column + i % width, value);
        }
      }
      column += width;
    }
    row += height;
  }
  return grid;
}

function cellValue(cell: XmlElement): Value {
  const office = (name: string) => cell.attribute(`office:${name}`);
  const type = office("value-type");
  if (type !== "string" && office("value") !== undefined) return new Float(Number(office("value")));
  if (type === "boolean") return office("boolean-value")?.toLowerCase() === "true";
  if (type === "date") return localDate(office("date-value") ?? "");
  if (type === "time") return durationOf(office("time-value") ?? "");
  const shown = childElements(cell, "p").map(paragraphText).join("\n");
  return office("string-value") || shown || null;
}

function durationOf(iso: string): Value {
  const [, sign, hours, minutes, seconds] =
    /^(-?)PT(\d{1,6})H(\d\d?)M(\d\d?(?:\.\d+)?)S$/.exec(iso) ?? [];
  if (seconds === undefined) return iso;
  const nanos = (BigInt(hours!) * 60n + BigInt(minutes!)) * 60_000_000_000n +
    scaleDecimal(seconds, 1_000_000_000n)!;
  return new Duration(int(sign === "-" ? -nanos : nanos));
}

function paragraphText(element: XmlElement): string {
  const { name } = element;
  if (name === "s") return " ".repeat(Math.min(count(element, "text:c"), LONGEST_SPACE));
  if (name === "tab") return "\t";
  if (name === "line-break") return "\n";
  return element.children.map((child) => child instanceof XmlElement ? paragraphText(child) : child)
    .join("");
}
