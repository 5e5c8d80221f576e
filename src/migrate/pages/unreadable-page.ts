import type { Code } from "../../pages/parse/nodes.js";
import { markerCall } from "../emit/expressions/untranslated.js";
import type { Obstacle } from "../model/obstacle.js";
import type { ClassSymbol } from "../model/symbols.js";
import type { PageCode } from "./emit-page.js";
import type { PageOutline } from "./page-outline.js";

const OBSTACLE: Obstacle = { code: "unsupported-java", subject: "a page whose scriptlets are not valid Java" };
const MARKER = "untranslated";

/** Keeps all the Java of a page whose blocks do not match, each piece under the marker. */
export function keepAsJava(outline: PageOutline, page: ClassSymbol): PageCode {
  const marked = ({ code }: Code): string => markerCall(MARKER, OBSTACLE, code.trim()).text;
  const first = outline.parts.find(({ scriptlets }) => scriptlets.length > 0);
  const at = first?.inclusion.file.source.positionAt(first.scriptlets[0]?.start ?? 0) ?? outline.positionAt(0);
  return {
    parts: outline.parts.map(({ values, scriptlets }) => ({
      values: values.map(({ node }) => marked(node)),
      after: scriptlets.map((node) => `${marked(node)};`).join("\n"),
    })),
    declarations: outline.declarations.map(({ node }) => `${marked(node)};`),
    imports: [{ module: "kingpost/java", exported: MARKER, local: MARKER, use: "value" }],
    gaps: [{ obstacle: OBSTACLE, at, owner: page, member: undefined }],
    rawOutput: [],
  };
}
