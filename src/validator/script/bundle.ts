import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { packageFolder } from "../../app/package-folder.js";
import { withEsbuild } from "../../classes/esbuild-service.js";
import { inAscii } from "./escapes.js";

/** Makes a script of the very modules that the server runs. The lines import them as from the Validator's folder. */
export async function bundle(lines: readonly string[]): Promise<string> {
  const options = {
    stdin: { contents: lines.join("\n"), resolveDir: join(packageFolder(), "src", "validator") },
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    define: { "process.env.TZ": '""' },
    tsconfigRaw: {},
    write: false,
    logLevel: "silent",
  } satisfies BuildOptions;
  const { outputFiles } = await withEsbuild(() => build(options));
  // As in `a[b[c]]>d`, which would end a CDATA section.
  return inAscii(outputFiles[0]?.text ?? "").replaceAll("]]>", "]] >");
}
