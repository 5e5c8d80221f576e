import { SourceFile } from "../diagnostics/source-file.js";
import { decodeFile, isKnownCharset } from "../text/charsets.js";
import type { Resource } from "../values/resource.js";
import { XmlFault } from "./xml-fault.js";

const DECLARED_ENCODING = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)/;
const REPLACEMENT = "\ufffd";
const DECLARATION = /^\s*<\?xml\s[^>]*\?>/;

export function decodeXml({ name, bytes }: Resource): SourceFile {
  const head = bytes.toString("latin1", 0, 200);
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  if (declared !== undefined && !isKnownCharset(declared)) {
    const at = new SourceFile(name, head).positionAt(head.indexOf(declared));
    throw new XmlFault("malformed-xml", at, `The encoding "${declared}" is not known.`);
  }
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  const text = decodeFile(bytes, /^utf-?16/i.test(declared ?? "") ? undefined : declared);
  const source = new SourceFile(name, blankDeclaration(text));
  const damage = bytes.includes(REPLACEMENT) ? undefined : firstDamageOutsideComments(text);
  if (damage !== undefined) {
    const advice = 'Save the file in that encoding, or name the right one in <?xml encoding="…"?>.';
    throw new XmlFault(
      "malformed-xml",
      source.positionAt(damage),
      `These bytes are not ${declared ?? "UTF-8"}. ${advice}`,
    );
  }
  return source;
}

/** The declaration has done its job, and would be an error after a blank line or inside an entity. */
function blankDeclaration(text: string): string {
  return text.replace(DECLARATION, (declaration) => declaration.replace(/\S/g, " "));
}

function firstDamageOutsideComments(text: string): number | undefined {
  if (!text.includes(REPLACEMENT)) return undefined;
  const matches = Array.from(text.matchAll(/<!--.*?-->|\ufffd/gs));
  return matches.find(([match]) => match === REPLACEMENT)?.index;
}
