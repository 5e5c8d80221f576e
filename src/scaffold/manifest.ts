import { readFileSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { packageFolder } from "../app/package-folder.js";

interface OwnManifest {
  readonly version: string;
  readonly devDependencies: Readonly<Record<string, string>>;
}

export function ownManifest(): OwnManifest {
  return JSON.parse(readFileSync(join(packageFolder(), "package.json"), "utf8")) as OwnManifest;
}

export interface ProjectKind {
  /** Off for translated code, where any reference can be null. */
  readonly strict: boolean;
  readonly hasTests: boolean;
}

/** The files that make an application's folder an npm project, by their names. */
export function projectFiles(folder: string, { strict, hasTests }: ProjectKind): Record<string, string> {
  const { devDependencies } = ownManifest();
  const tools = ["@types/node", "typescript", ...(hasTests ? ["vitest"] : [])];
  const manifest = {
    name: basename(resolve(folder))
      .toLowerCase()
      .replace(/[^a-z\d._-]+/g, "-"),
    private: true,
    type: "module",
    scripts: {
      start: "kingpost serve .",
      dev: "kingpost dev .",
      check: "kingpost check . && tsc",
      ...(hasTests && { test: "vitest run" }),
    },
    // A version would have npm look the name up in its registry, which is not where this Kingpost came from.
    dependencies: { kingpost: `file:${packageFolder().replaceAll(sep, "/")}` },
    devDependencies: Object.fromEntries(tools.map((tool) => [tool, devDependencies[tool]])),
  };
  const compilerOptions = {
    target: "es2023",
    lib: ["es2023"],
    module: "nodenext",
    types: ["node"],
    strict,
    noEmit: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
  };
  return {
    "package.json": asJson(manifest),
    "tsconfig.json": asJson({ compilerOptions, include: ["src"] }),
    ".gitignore": "node_modules\n",
  };
}

function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
