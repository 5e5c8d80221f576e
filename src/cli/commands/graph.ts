import { writeFile } from "node:fs/promises";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Command } from "../command.js";

export const graphCommand: Command = {
  usage: "graph <app>",
  description: "Draw the actions, forwards, pages and flows of an application or of a struts-config.xml",
  options: {
    "--from <path>": "Draw only what can be reached from this action",
    "-o, --out <file>": "Write the SVG to this file instead of standard output",
  },
  async run([app = "."], { from, out }) {
    const { readToDescribe } = await import("../../inspect/application/read-application.js");
    const { graphOf } = await import("../../inspect/graph/graph.js");
    const svg = await graphOf(await readToDescribe(app), from?.toString());
    if (out === undefined) console.log(svg.trimEnd());
    else {
      await writeFile(String(out), svg).catch((error: Error) => {
        throw new UsageError(`"${out}" cannot be written. ${error.message}`);
      });
    }
    return 0;
  },
};
