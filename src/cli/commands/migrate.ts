import { setFlagsFromString } from "node:v8";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Progress } from "../../migrate/project/read-program.js";
import type { Command } from "../command.js";

export const migrateCommand: Command = {
  usage: "migrate <source> <out>",
  description: "Turn a Struts 1 project into a Kingpost application",
  options: {
    "--web-root <folder>": "The folder that holds WEB-INF, if the project has several",
    "--sources <folders>": "The folders of Java sources and resources, with commas between",
    "--encoding <name>": "The encoding of Java files that are not UTF-8",
    "--json": "Print the report as JSON",
  },
  async run([source = ".", out = "."], { webRoot, sources, encoding, json }) {
    // By default V8 lets garbage grow to several times the live data, which is gigabytes for a large project.
    setFlagsFromString("--heap-growing-percent=50");
    const { migrate } = await import("../../migrate/migrate.js");
    const { MigrationError } = await import("../../migrate/problems.js");
    const { REPORT_FILE, summaryOf } = await import("../../migrate/report/print-report.js");
    const report = await migrate(source, out, {
      webRoot: webRoot?.toString(),
      sources: sources?.toString().split(","),
      encoding: encoding?.toString(),
      onProgress: showProgress,
    }).catch((error: unknown) => {
      throw error instanceof MigrationError ? new UsageError(error.message) : error;
    });
    const next = `\n\nThe whole report is ${out}/${REPORT_FILE}. Next: kingpost serve ${out}`;
    console.log(json ? JSON.stringify(report, null, 2) : summaryOf(report) + next);
    return 0;
  },
};

/** A terminal shows the count going up; a log gets one line for each step. */
const showProgress: Progress = (step, done, total) => {
  const line = `${step}: ${done} of ${total}`;
  if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? "\n" : ""}`);
  else if (done === total) console.error(line);
};
