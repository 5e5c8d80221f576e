import type { WebConfig } from "../../config/web-config.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Position } from "../../diagnostics/source-file.js";
import { parseContentType } from "../../http/content-type.js";
import { isKnownCharset } from "../../text/charsets.js";
import { problems } from "../problems.js";
import { isTrue } from "./directive.js";
import { PropertyGroups } from "./jsp-config.js";
import type { Outline } from "./outline.js";

/** What a page's directives and web.xml say about it. */
export interface PageOptions {
  readonly contentType: string;
  readonly usesSession: boolean;
  readonly errorPage: string | undefined;
  readonly isErrorPage: boolean;
  readonly elIgnored: boolean;
  readonly trimsWhitespace: boolean;
  /** Class names, and packages followed by `.*`. */
  readonly imports: readonly { readonly name: string; readonly at: Position }[];
}

const FIRST_VERSION_WITH_EL = 2.4;

/** Where directives disagree, the first one wins. */
export function optionsOf(outline: Outline, web: WebConfig, report: Report): PageOptions {
  const { main, isTagFile } = outline;
  const directives = outline.named(isTagFile ? "tag" : "page");
  const groups = isTagFile ? undefined : new PropertyGroups(web, main.path);
  const saying = (attribute: string) => directives.find((directive) => directive.get(attribute) !== undefined);
  const option = (attribute: string, property = "") => saying(attribute)?.get(attribute) ?? groups?.get(property);

  const type = option("contentType", "default-content-type") ?? (main.isDocument ? "text/xml" : "text/html");
  const charset = parseContentType(type).charset;
  if (charset !== undefined && !isKnownCharset(charset)) {
    const at = saying("contentType")?.positionOf("contentType") ?? main.source.positionAt(0);
    report(problems.error("unknown-encoding", at, `The encoding "${charset}" is not known.`));
  }
  const encoding = main.isDocument ? "UTF-8" : main.encoding;
  const elIgnored = option("isELIgnored", "el-ignored");

  return {
    contentType: charset !== undefined || encoding === undefined ? type : `${type};charset=${encoding}`,
    usesSession: isTrue(option("session") ?? "true"),
    errorPage: option("errorPage") || undefined,
    isErrorPage: isTrue(option("isErrorPage")),
    elIgnored: elIgnored === undefined ? !isTagFile && web.version < FIRST_VERSION_WITH_EL : isTrue(elIgnored),
    trimsWhitespace: isTrue(option("trimDirectiveWhitespaces", "trim-directive-whitespaces")),
    imports: directives.flatMap((directive) => {
      const names = directive.all("import").flatMap((list) => list.split(/[,;]/));
      const at = directive.positionOf("import");
      return names.filter((name) => name.trim() !== "").map((name) => ({ name: name.trim(), at }));
    }),
  };
}
