import type { KingpostConfig } from "../../app/settings.js";
import type { WebConfig } from "../../config/web-config.js";
import type { Analysis } from "../analyse/analyse.js";
import { literalValueOf } from "../analyse/constants.js";
import type { Node } from "../model/tree.js";
import { isString } from "../model/types.js";
import { codeMembersOf, codeOf, someNode } from "../model/walk.js";

const LATIN_1 = /^(iso[-_]?)?8859[-_]1$|^latin-?1$/i;

/** The switches without which the translated code would go wrong. */
export function neededSettings({ program }: Analysis, web: WebConfig): KingpostConfig {
  const code = program.classes.flatMap(codeMembersOf).flatMap(codeOf);
  const hasFilter = web.filters.some(({ className }) => className.endsWith("CharacterEncodingFilter"));
  const setsEncoding = hasFilter || someNode(code, setsRequestEncoding);
  return !setsEncoding && someNode(code, repairsLatin1) ? { requestEncoding: "ISO-8859-1" } : {};
}

function setsRequestEncoding(node: Node): boolean {
  return node.kind === "call" && node.method.name === "setCharacterEncoding" && /Request/.test(node.method.owner.name);
}

/** `new String(text.getBytes("ISO-8859-1"), "UTF-8")` counts on input having been decoded wrongly. */
function repairsLatin1(node: Node): boolean {
  const bytes = node.kind === "new" && isString(node.type) ? node.arguments[0] : undefined;
  const charset = bytes?.kind === "call" && bytes.method.name === "getBytes" ? bytes.arguments[0] : undefined;
  return charset !== undefined && LATIN_1.test(String(literalValueOf(charset)));
}
