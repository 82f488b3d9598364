import {
  baseOf,
  type Call,
  Closure,
  DateTime,
  Duration,
  Filesize,
  Float,
  isInt,
  isList,
  kindOf,
  Rec,
  relativeDateText,
  type TextStyle,
  textStyleOf,
  toText,
  type Value,
} from "../../protocol/mod.ts";
import { terminalSize, usesColor } from "../../system/terminal.ts";
import { paint, stripEscapes, styleCode } from "../shared/ansi_style.ts";
import { fixedText } from "../shared/number_text.ts";
import { dateFormatter } from "../../protocol/strftime.ts";
import { summaryOf } from "../shared/summary.ts";
import { Cell } from "./cell.ts";
import { type Theme, THEMES } from "./themes.ts";
import { truncate, wrap } from "./wrap.ts";

/** The width to draw to where no terminal gives one. */
const USUAL_WIDTH = 80;

export function screenWidth(): number {
  return terminalSize()?.columns ?? USUAL_WIDTH;
}

/** How `$env.config`, which the engine keeps complete and valid, says that values should look. */
export class Look {
  readonly theme: Theme;
  readonly hasColor: boolean;
  readonly leftPadding: number;
  readonly rightPadding: number;
  readonly settings: Rec;
  readonly #call: Call;
  readonly #colors: Rec;
  readonly #styles = new Map<string, string>();
  readonly #floatPrecision: number;
  readonly #textStyle: TextStyle;
  readonly #dateText: (date: DateTime) => string;
  readonly #footerMode: Value;

  constructor(call: Call, theme?: Theme) {
    const { env } = call;
    const datePattern = env.setting("datetime_format", "table");
    this.settings = env.setting("table") as Rec;
    this.theme = theme ?? THEMES.get(this.settings.get("mode") as string)!;
    this.hasColor = usesColor(env);
    this.leftPadding = Number(env.setting("table", "padding", "left"));
    this.rightPadding = Number(env.setting("table", "padding", "right"));
    this.#call = call;
    this.#colors = env.setting("color_config") as Rec;
    this.#floatPrecision = Math.max(0, Number(env.setting("float_precision")));
    this.#textStyle = textStyleOf(env);
    this.#dateText = typeof datePattern === "string"
      ? dateFormatter(datePattern)
      : relativeDateText;
    this.#footerMode = env.setting("footer_mode");
  }

  get padding(): number {
    return this.leftPadding + this.rightPadding;
  }

  /** The escape code for a key of `color_config`, where a closure chooses by the value. */
  style(name: string, value: Value = null): string {
    if (!this.hasColor) return "";
    const setting = this.#colors.get(name) ?? null;
    if (setting instanceof Closure) return styleCode(this.#call.closure(setting).on(value));
    if (!this.#styles.has(name)) this.#styles.set(name, styleCode(setting));
    return this.#styles.get(name)!;
  }

  needsFooter(rows: number): boolean {
    const mode = this.#footerMode;
    if (mode === "auto") return rows >= (terminalSize()?.rows ?? Infinity);
    return isInt(mode) ? rows >= mode : mode === "always";
  }

  /** Text without the characters that would throw a table's lines out. */
  clean(text: string): string {
    // deno-lint-ignore no-control-regex
    if (!/[\t\r\x1b]/.test(text)) return text;
    const even = text.replaceAll("\r", "").replaceAll("\t", "    ");
    return this.hasColor ? even : stripEscapes(even);
  }

  /** A value on its own; a list or record is only summed up. */
  cell(given: Value): Cell {
    const value = baseOf(given);
    const isAmount = isInt(value) || value instanceof Float || value instanceof Filesize ||
      value instanceof Duration;
    const style = this.hasColor ? this.style(kindOf(value), value) : "";
    return new Cell(this.#text(value), isAmount ? "right" : "left", style);
  }

  missingCell(): Cell {
    const symbol = this.clean(this.settings.get("missing_value_symbol") as string);
    return new Cell(symbol, "center", this.style("empty"));
  }

  headerCell(name: string): Cell {
    return new Cell(this.clean(name), "center", this.style("header", name));
  }

  keyCell(name: string): Cell {
    return new Cell(this.clean(name), "left", this.style("header", name));
  }

  /** The cell made no wider than `width`, by wrapping or, if that is allowed and set, by cutting. */
  fitted(cell: Cell, width: number, mayCut: boolean): Cell {
    if (cell.width <= width) return cell;
    const trim = this.settings.get("trim") as Rec;
    return cell.withText(
      mayCut && trim.get("methodology") === "truncating"
        ? truncate(cell.text, width, toText(trim.get("truncating_suffix") ?? null))
        : wrap(cell.text, width, trim.get("wrapping_try_keep_words") === true),
    );
  }

  #text(value: Value): string {
    if (typeof value === "string") return this.#withMarkedEnds(this.clean(value));
    if (typeof value === "number") return String(value);
    if (value instanceof Float) return fixedText(value.value, this.#floatPrecision);
    if (value instanceof DateTime) return this.#dateText(value);
    if (value instanceof Rec || isList(value)) return summaryOf(value);
    return toText(value, this.#textStyle);
  }

  #withMarkedEnds(text: string): string {
    const style = this.style("leading_trailing_space_bg");
    return style === "" ? text : text.replace(/^ +|(?<! ) +$/gm, (spaces) => paint(spaces, style));
  }
}
