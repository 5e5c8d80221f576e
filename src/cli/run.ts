import { cac } from "cac";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { ownManifest } from "../scaffold/manifest.js";
import { asError } from "../values/exceptions.js";
import type { Command } from "./command.js";
import { checkCommand } from "./commands/check.js";
import { devCommand } from "./commands/dev.js";
import { generateCommand } from "./commands/generate.js";
import { graphCommand } from "./commands/graph.js";
import { initCommand } from "./commands/init.js";
import { migrateCommand } from "./commands/migrate.js";
import { routesCommand } from "./commands/routes.js";
import { serveCommand } from "./commands/serve.js";
import { typesCommand } from "./commands/types.js";

const COMMANDS: readonly Command[] = [
  initCommand,
  generateCommand,
  devCommand,
  serveCommand,
  migrateCommand,
  checkCommand,
  typesCommand,
  routesCommand,
  graphCommand,
];

/** Errors whose message is all that the user needs. */
const EXPLAINED = new Set(["DiagnosticError", "SettingsError"]);

/** Gives the exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  try {
    return await dispatch(argv);
  } catch (thrown) {
    const error = asError(thrown);
    const isWrongCall = error instanceof UsageError || error.name === "CACError";
    console.error(isWrongCall ? `kingpost: ${error.message}` : EXPLAINED.has(error.name) ? error.message : error);
    return isWrongCall ? 2 : 1;
  }
}

async function dispatch(argv: readonly string[]): Promise<number> {
  const cli = cac("kingpost").help().version(ownManifest().version);
  for (const command of COMMANDS) {
    const registered = cli.command(command.usage, command.description);
    for (const [flag, description] of Object.entries(command.options)) registered.option(flag, description);
    registered.action(() => command.run(cli.args.map(String), cli.options));
  }
  const { args, options } = cli.parse(["node", "kingpost", ...argv], { run: false });
  if (options.help || options.version) return 0;
  if (cli.matchedCommand) return cli.runMatchedCommand();
  const names = cli.commands.map(({ name }) => name);
  const fault = args[0] === undefined ? "A command is needed." : `There is no command "${args[0]}".`;
  throw new UsageError(`${fault}${didYouMean(args[0] ?? "", names) || ` Use one of: ${names.join(", ")}.`}`);
}
