import type { PageContext } from "../../runtime/page-context.js";
import { findModule, pageAddress, TARGET } from "../struts/addresses.js";
import { requireOneOf } from "../struts/alternatives.js";
import { type BundleChoice, messageHtml, missingMessage } from "../struts/bundles.js";
import type { Attributes, Values } from "../tag.js";
import { HTML } from "./attributes.js";

export const IMAGE_SOURCE = {
  src: { ...HTML, description: "The image's URL, taken as it is." },
  srcKey: { refersTo: "message", description: "The message that holds that URL." },
  page: { ...HTML, refersTo: "page", description: "The image's path inside the module." },
  pageKey: { refersTo: "message", description: "The message that holds that path." },
  module: TARGET.module,
  contextRelative: { type: "boolean", description: "The path starts at the web root instead (Struts 1.2)." },
} as const satisfies Attributes;

export const IMAGE_SOURCES = ["src", "srcKey", "page", "pageKey"] as const;

/** Null where the message for `srcKey` is missing. */
export function imageAddress(page: PageContext, values: Values<typeof IMAGE_SOURCE> & BundleChoice): string | null {
  requireOneOf(values, IMAGE_SOURCES);
  const { src, srcKey, pageKey, module, contextRelative } = values;
  if (src !== null) return src;
  if (srcKey !== null) return messageHtml(page, values, srcKey);
  const path = values.page ?? messageHtml(page, values, pageKey ?? "");
  if (path === null) throw missingMessage(page, values, pageKey ?? "");
  return pageAddress(page, contextRelative ? null : findModule(page, module), path);
}
