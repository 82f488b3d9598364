import { baseOf, command, Stream } from "../../protocol/mod.ts";

export const intoValue = command({
  name: "into value",
  description: "Replace a custom value, such as a plugin's, with the ordinary value it stands for.",
  searchTerms: ["convert", "custom"],
  io: "any -> any",
  examples: [["Other values pass through", "{n: '1'} | into value", "{n: '1'}"]],
  run: (_, input) => input instanceof Stream ? input : baseOf(input),
});
