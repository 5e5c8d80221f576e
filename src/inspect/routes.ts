import type { ActionMapping } from "../config/action-mapping.js";
import { type Exit, exitsOf } from "./application/exits.js";
import type { Application } from "./application/read-application.js";

/** One mapping, as `kingpost routes --json` prints it. */
export interface Route {
  /** The module's prefix; empty for the default module. */
  readonly module: string;
  readonly path: string;
  readonly type: string | null;
  readonly parameter: string | null;
  readonly form: string | null;
  readonly scope: string | null;
  readonly validate: boolean;
  readonly input: string | null;
  readonly roles: readonly string[];
  readonly forward: string | null;
  readonly include: string | null;
  readonly forwards: readonly { name: string; path: string; redirect: boolean }[];
  readonly file: string;
  readonly line: number;
}

type Column = (mapping: ActionMapping) => readonly (string | null)[];

/** Each gives the lines of a cell. */
const COLUMNS: Readonly<Record<string, Column>> = {
  PATH: (mapping) => [mapping.getModuleConfig().getPrefix() + mapping.getPath()],
  ACTION: (mapping) => [mapping.getType(), mapping.getParameter() && `  parameter: ${mapping.getParameter()}`],
  FORM: (mapping) => [mapping.getName() && `${mapping.getName()} (${mapping.getScope()})`],
  ROLES: (mapping) => mapping.getRoleNames(),
  "LEADS TO": (mapping) => exitsOf(mapping).map(describeExit),
};

export function routesOf(application: Application): Route[] {
  return mappingsOf(application).map((mapping) => ({
    module: mapping.getModuleConfig().getPrefix(),
    path: mapping.getPath(),
    type: mapping.getType(),
    parameter: mapping.getParameter(),
    form: mapping.getName(),
    scope: mapping.getName() === null ? null : mapping.getScope(),
    validate: mapping.getName() !== null && mapping.getValidate(),
    input: mapping.getInput(),
    roles: mapping.getRoleNames(),
    forward: mapping.getForward(),
    include: mapping.getInclude(),
    forwards: mapping
      .findForwardConfigs()
      .map((forward) => ({ name: forward.getName() ?? "", path: forward.getPath(), redirect: forward.getRedirect() })),
    file: mapping.positionOf().source.name,
    line: mapping.positionOf().line,
  }));
}

/** Columns that no mapping fills are left out. */
export function routeTable(application: Application): string {
  const mappings = mappingsOf(application);
  if (mappings.length === 0) return "There are no mappings.";
  const columns = Object.entries(COLUMNS)
    .map(([title, linesOf]) => [
      [title],
      ...mappings.map((mapping) => linesOf(mapping).filter((line) => line !== null)),
    ])
    .filter((cells) => cells.flat().length > 1)
    .map((cells) => ({ cells, width: Math.max(...cells.flat().map((line) => line.length)) }));
  const lines: string[] = [];
  for (let row = 0; row <= mappings.length; row++) {
    const height = Math.max(...columns.map(({ cells }) => cells[row]?.length ?? 0));
    for (let line = 0; line < height; line++) {
      const texts = columns.map(({ cells, width }) => (cells[row]?.[line] ?? "").padEnd(width));
      lines.push(texts.join("  ").trimEnd());
    }
  }
  return lines.join("\n");
}

function mappingsOf({ modules }: Application): ActionMapping[] {
  return modules.flatMap(({ config }) => config.findActionConfigs());
}

function describeExit({ kind, name, forward }: Exit): string {
  const target = forward.getPath() + (forward.getRedirect() ? " (redirect)" : "");
  return kind === "direct" ? target : `${name}: ${target}`;
}
