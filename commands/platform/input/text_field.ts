import type { Key } from "../../../system/keys.ts";
import { clustersOf } from "../../shared/display_width.ts";

/** A short text being typed, with the usual Emacs keys. */
export class TextField {
  /** The text on each side of the cursor. */
  before = "";
  after = "";

  get text(): string {
    return this.before + this.after;
  }

  set text(text: string) {
    [this.before, this.after] = [text, ""];
  }

  /** Says whether the key was one for editing. */
  press({ name, text }: Key): boolean {
    const { before, after } = this;
    const [letterBack, letterOn] = [clustersOf(before).at(-1) ?? "", clustersOf(after)[0] ?? ""];
    const wordBack = before.length - before.trimEnd().replace(/\S+$/, "").length;
    const is = (...names: string[]) => names.includes(name);
    if (text !== undefined) this.before += text;
    else if (is("left", "control+b")) this.#moveBy(-letterBack.length);
    else if (is("right", "control+f")) this.#moveBy(letterOn.length);
    else if (is("alt+b", "control+left")) this.#moveBy(-wordBack);
    else if (is("alt+f", "control+right")) this.#moveBy(/^\s*\S*/.exec(after)![0].length);
    else if (is("home", "control+a")) this.#moveBy(-before.length);
    else if (is("end", "control+e")) this.#moveBy(after.length);
    else if (is("backspace", "control+h")) this.#eraseBack(letterBack.length);
    else if (is("control+w", "alt+backspace")) this.#eraseBack(wordBack);
    else if (is("control+u")) this.before = "";
    else if (is("delete", "control+d")) this.after = after.slice(letterOn.length);
    else if (is("control+k")) this.after = "";
    else return false;
    return true;
  }

  #moveBy(distance: number): void {
    const [text, cursor] = [this.text, this.before.length + distance];
    [this.before, this.after] = [text.slice(0, cursor), text.slice(cursor)];
  }

  #eraseBack(length: number): void {
    this.before = this.before.slice(0, this.before.length - length);
  }
}
