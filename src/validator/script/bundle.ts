import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { inAscii } from "./escapes.js";

/** Holds .ts files in the source and .js files in the package. esbuild finds either by the name of the .js file. */
const VALIDATOR_FOLDER = fileURLToPath(new URL("..", import.meta.url));

/** Makes a script of the very modules that the server runs. The lines import them as from the Validator's folder. */
export async function bundle(lines: readonly string[]): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: lines.join("\n"), resolveDir: VALIDATOR_FOLDER },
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
