import type { Command } from "../command.js";

export const generateCommand: Command = {
  usage: "generate <kind> <name> [app]",
  description: "Add an action, a form or a flow, such as: generate action shop.SaveOrder",
  options: {},
  async run([kind = "", name = "", folder = "."]) {
    const { generate } = await import("../../scaffold/generate.js");
    for (const path of await generate(kind, name, folder)) console.log(`Wrote ${path}`);
    return 0;
  },
};
