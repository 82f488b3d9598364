/** What differs between the releases of the protocol. Every form is read; the peer's is written. */
import { type Operator, OPERATORS } from "../operator.ts";
import { WireError } from "./wire_error.ts";
import { type Node, type Tree, unknownVariant } from "./node.ts";

const [OLDEST_MINOR, NEWEST_MINOR] = [100, 115];

/** Holds the pid of a host that answers Hello with the version it hears, so will not go first. */
export const HOST_ECHOES = "NOOK_PLUGIN_HOST";

const NAMES_BEFORE_103: Partial<Record<Operator, string>> = {
  "+": "Plus",
  "-": "Minus",
  "//": "FloorDivision",
  "++": "Concat",
};

const OPERATOR_SINCE: Partial<Record<Operator, number>> = {
  "has": 102,
  "not-has": 102,
  "not-starts-with": 108,
  "not-ends-with": 108,
};

export class Dialect {
  readonly #minor: number;

  constructor(readonly version: string) {
    const minor = Number(/^0\.(\d+)\./.exec(version)?.[1]);
    // A low number would be a protocol that is versioned apart from Nushell, and so a new one.
    this.#minor = minor >= OLDEST_MINOR - 10 ? minor : NEWEST_MINOR;
  }

  static ofHello(hello: Node): Dialect {
    const protocol = hello.field("protocol").string();
    if (protocol !== "nu-plugin") throw unknownVariant("protocol", protocol);
    const dialect = new Dialect(hello.field("version").string());
    if (dialect.since(OLDEST_MINOR)) return dialect;
    throw new WireError(`version ${dialect.version} is older than 0.${OLDEST_MINOR}`);
  }

  since(minor: number): boolean {
    return this.#minor >= minor;
  }

  get hello(): Tree {
    return { Hello: { protocol: "nu-plugin", version: this.version, features: [] } };
  }

  /** `undefined` if the peer's release has no such operator. */
  operator(operator: Operator): Tree {
    if (!this.since(OPERATOR_SINCE[operator] ?? 0)) return undefined;
    const { group, name } = OPERATORS[operator];
    return { [group]: this.since(103) ? name : NAMES_BEFORE_103[operator] ?? name };
  }
}

export function readOperator(node: Node): Operator {
  const name = node.variant()[1].string();
  const found = (Object.keys(OPERATORS) as Operator[]).find((operator) =>
    OPERATORS[operator].name === name || NAMES_BEFORE_103[operator] === name
  );
  if (found === undefined) throw unknownVariant("operator", name);
  return found;
}
