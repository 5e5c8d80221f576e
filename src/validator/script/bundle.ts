import { join } from "node:path";
import { buildSync } from "esbuild";
import { packageFolder } from "../../app/package-folder.js";
import { inAscii } from "./escapes.js";

/** Makes a script of the very modules that the server runs. The lines import them as from the Validator's folder. */
export function bundle(lines: readonly string[]): string {
  // The class loader stops esbuild's process when it has no work of its own, which would strand an async build.
  const { outputFiles } = buildSync({
    stdin: { contents: lines.join("\n"), resolveDir: join(packageFolder(), "src", "validator") },
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    define: { "process.env.TZ": '""' },
    tsconfigRaw: {},
    write: false,
    logLevel: "silent",
  });
  // As in `a[b[c]]>d`, which would end a CDATA section.
  return inAscii(outputFiles[0]?.text ?? "").replaceAll("]]>", "]] >");
}
