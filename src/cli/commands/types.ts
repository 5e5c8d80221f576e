import { join } from "node:path";
import type { Command } from "../command.js";

export const typesCommand: Command = {
  usage: "types <app>",
  description: "Write declarations with which tsc checks keys, forwards, flows and dyna forms",
  options: {},
  async run([app = "."]) {
    const { layoutOf } = await import("../../inspect/application/layout.js");
    const { readToDescribe } = await import("../../inspect/application/read-application.js");
    const { writeTypes } = await import("../../inspect/types/write-types.js");
    for (const path of writeTypes(await readToDescribe(layoutOf(app).root))) console.log(`Wrote ${join(app, path)}`);
    return 0;
  },
};
