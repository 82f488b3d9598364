import {
  arg,
  coerceText,
  collect,
  command,
  CustomValue,
  flag,
  isSequence,
  itemsOf,
  perColumns,
  Rec,
  type Value,
} from "../../protocol/mod.ts";

export const updateCells = command({
  name: "update cells",
  description: "Run a closure on every cell of a table or record.",
  io: "table -> table, record -> record",
  required: { closure: arg("closure(any)", "Gives each cell's new value") },
  flags: { columns: flag("list<any>", "Change only these columns", "c") },
  examples: [
    ["All cells", "{x: 1, y: 2} | update cells { $in + 1 }", "{x: 2, y: 3}"],
    ["One column", "[[x y]; [1 2]] | update cells -c [y] { $in * 5 }", "[[x y]; [1 10]]"],
  ],
  run({ closure, flags }, input, call) {
    const runner = call.closure(closure);
    const chosen = flags.columns && new Set(flags.columns.map(coerceText));
    const plan = perColumns(({ names }) =>
      names.flatMap((name, i) => chosen?.has(name) ?? true ? [i] : [])
    );
    const change = (row: Value) => {
      if (!(row instanceof Rec)) return runner.on(row);
      const { columns, values } = row;
      const positions = plan(columns);
      const cells = values.slice();
      for (let i = 0; i < positions.length; i++) {
        const position = positions[i]!;
        cells[position] = runner.on(cells[position]!);
      }
      return new Rec(columns, cells);
    };
    const data = input instanceof CustomValue ? input.toBase() : input;
    return isSequence(data) ? itemsOf(data).map(change) : change(collect(data));
  },
});
