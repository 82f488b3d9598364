/** Builds values from js-yaml's events, so that ints, floats and the order of keys stay exact. */
import {
  type Event,
  EVENT_ID,
  getScalarValue,
  type MappingEvent,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from "npm:js-yaml@5.6.0";
import { ItemStack } from "../../../protocol/item_stack.ts";
import {
  checkNesting,
  MAX_ALIAS_EXPANSION,
  MAX_NESTING,
  pastLimit,
} from "../../../protocol/limits.ts";
import { malformed, positionIn } from "../../../protocol/malformed.ts";
import {
  CellPath,
  Duration,
  Filesize,
  Glob,
  isInt,
  isList,
  type List,
  Range,
  Rec,
  ShellError,
  type Value,
} from "../../../protocol/mod.ts";
import { fromNuon } from "../../../protocol/nuon_reader.ts";
import { RecordBuilder } from "../../../protocol/record_builder.ts";
import { boolOf, floatOf, intOf, plainValue, type Spec, timestampOf } from "./scalars.ts";

export interface YamlOptions {
  readonly spec: Spec;
  readonly ignoresTags: boolean;
  /** Keys such as `1` and `true` are taken as their text, rather than refused. */
  readonly verbatimKeys: boolean;
}

/** Each document in the text. */
export function readYaml(text: string, options: YamlOptions): Value[] {
  try {
    const events = parseEvents(text, { maxDepth: MAX_NESTING + 3 });
    return new YamlReader(text, events, options).documents();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes("maxDepth")) throw pastLimit("nesting", MAX_NESTING);
    throw malformed("YAML", { why: error.reason, ...positionIn(text, error.mark?.position ?? 0) });
  }
}

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

function quantity(text: string, Unit: typeof Filesize | typeof Duration): Value | undefined {
  const amount = intOf(text, "1.2");
  return isInt(amount) ? new Unit(amount) : undefined;
}

function literal(text: string, Kind: typeof Range | typeof CellPath): Value | undefined {
  const value = fromNuon(text);
  return value instanceof Kind ? value : undefined;
}

/** Each gives `undefined`, or throws, if the text is not of its kind. */
const SCALAR_TAGS: Readonly<Record<string, (text: string, spec: Spec) => Value | undefined>> = {
  "!!str": (text) => text,
  "!!null": () => null,
  "!!bool": boolOf,
  "!!int": intOf,
  "!!float": (text, spec) => floatOf(text, spec) ?? floatOf(text, "1.2"),
  "!!timestamp": timestampOf,
  "!!binary": (text) => Uint8Array.fromBase64(text),
  "!glob": (text) => new Glob(text),
  "!filesize": (text) => quantity(text, Filesize),
  "!duration": (text) => quantity(text, Duration),
  "!range": (text) => literal(text, Range),
  "!cell-path": (text) => literal(text, CellPath),
};

class YamlReader {
  #index = 0;
  /** Where the latest node starts. */
  #at = 0;
  /** How many values there are so far, with each alias counted in full. */
  #size = 0;
  #aliased = 0;
  #deepest = 0;
  readonly #stack = new ItemStack();
  readonly #anchors = new Map<string, { value: Value; size: number; height: number }>();

  constructor(
    private readonly text: string,
    private readonly events: readonly Event[],
    private readonly options: YamlOptions,
  ) {}

  documents(): Value[] {
    const documents: Value[] = [];
    while (this.#index++ < this.events.length) {
      this.#anchors.clear();
      documents.push(this.#items(0)[0] ?? null);
    }
    return documents;
  }

  #fail(why: string, help?: string): never {
    throw malformed("YAML", { why, help, ...positionIn(this.text, this.#at) });
  }

  /** Steps past the end of the open collection, if that is next. */
  #ends(): boolean {
    const ends = this.events[this.#index]!.type === EVENT_ID.POP;
    if (ends) this.#index++;
    return ends;
  }

  #node(depth: number): Value {
    const event = this.events[this.#index++] as Extract<Event, { anchorStart: number }>;
    const anchor = event.anchorStart < 0
      ? undefined
      : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      this.#at = event.anchorStart;
      return this.#alias(anchor!, depth);
    }
    const size = this.#size++;
    const deepest = this.#deepest;
    this.#deepest = depth;
    const value = event.type === EVENT_ID.SCALAR
      ? this.#scalar(event)
      : this.#collection(event, depth + 1);
    if (anchor !== undefined) {
      this.#anchors.set(anchor, { value, size: this.#size - size, height: this.#deepest - depth });
    }
    this.#deepest = Math.max(deepest, this.#deepest);
    return value;
  }

  #alias(name: string, depth: number): Value {
    const { value, size, height } = this.#anchors.get(name) ??
      this.#fail(`no finished node has the anchor '${name}'`);
    this.#size += size;
    this.#aliased += size;
    if (this.#aliased > MAX_ALIAS_EXPANSION) {
      throw pastLimit("values added by aliases", MAX_ALIAS_EXPANSION);
    }
    checkNesting(this.#deepest = Math.max(this.#deepest, depth + height));
    return value;
  }

  #tag(event: NodeEvent): string | undefined {
    if (event.tagStart < 0 || this.options.ignoresTags) return undefined;
    return this.text.slice(event.tagStart, event.tagEnd)
      .replace(/^!<tag:yaml\.org,2002:(.*)>$/, "!!$1")
      .replace(/^!<tag:nushell\.sh,2026:(.*)>$/, "!$1");
  }

  #unknownTag(tag: string): never {
    this.#fail(
      `Unknown tag ${tag} for this kind of node`,
      "Read past tags with `from yaml --ignore-tags`.",
    );
  }

  #scalar(event: ScalarEvent): Value {
    if (event.valueStart >= 0) this.#at = event.valueStart;
    const text = getScalarValue(this.text, event);
    const { spec } = this.options;
    const tag = this.#tag(event);
    if (tag === undefined) {
      return event.style === SCALAR_STYLE.PLAIN ? plainValue(text, spec) : text;
    }
    const read = SCALAR_TAGS[tag] ?? this.#unknownTag(tag);
    try {
      const value = read(text, spec);
      if (value !== undefined) return value;
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof ShellError)) throw error;
    }
    this.#fail(`'${text}' is not a ${tag}`);
  }

  #collection(event: SequenceEvent | MappingEvent, depth: number): Value {
    checkNesting(this.#deepest = depth);
    this.#at = event.start;
    const tag = this.#tag(event);
    if (event.type === EVENT_ID.MAPPING) {
      if (tag === undefined || tag === "!!map") return this.#mapping(depth);
      return tag === "!!set" ? this.#mapping(depth).keys : this.#unknownTag(tag);
    }
    if (tag === undefined || tag === "!!seq") return this.#items(depth);
    if (tag !== "!!omap" && tag !== "!!pairs") this.#unknownTag(tag);
    const pairs = this.#items(depth).map((item) =>
      item instanceof Rec && item.size === 1
        ? item.entries()[0]!
        : this.#fail(`each item of ${tag} is one pair`)
    );
    if (tag === "!!pairs") return pairs.map(([key, value]) => Rec.of({ key, value }));
    const record = Rec.from(pairs);
    return record.size === pairs.length ? record : this.#fail("Duplicate key in !!omap");
  }

  #items(depth: number): Value[] {
    const start = this.#stack.height;
    while (!this.#ends()) this.#stack.push(this.#node(depth));
    return this.#stack.popFrom(start);
  }

  #mapping(depth: number): Rec {
    const own = new RecordBuilder();
    let sources: List | undefined;
    while (!this.#ends()) {
      const event = this.events[this.#index]!;
      const key = this.#key(this.#node(depth), event);
      if (key === "<<" && this.#plainText(event) === key) {
        const merged = this.#node(depth - 1);
        sources = (sources ?? []).concat(isList(merged) ? merged : [merged]);
        continue;
      }
      if (own.has(key)) this.#fail(`Duplicate mapping key '${key}'`);
      own.add(key, this.#node(depth));
    }
    if (sources === undefined) return own.finish();
    // A mapping's own keys win over merged ones, and an earlier source over a later one.
    const inherited = sources.toReversed().flatMap((source) =>
      source instanceof Rec ? source.entries() : this.#fail("only mappings can be merged with <<")
    );
    return Rec.from([...inherited, ...own.finish().entries()]);
  }

  #plainText(event: Event): string | undefined {
    const isPlain = event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
    return isPlain ? getScalarValue(this.text, event) : undefined;
  }

  #key(value: Value, event: Event): string {
    if (typeof value === "string") return value;
    const plain = this.#plainText(event);
    if (plain === undefined) this.#fail("Found unsupported key: a record's keys are strings");
    if (this.options.verbatimKeys) return plain;
    this.#fail(
      `Found unsupported key: '${plain}' is not a string`,
      "Take such keys as text with `from yaml --key-resolution verbatim`.",
    );
  }
}
