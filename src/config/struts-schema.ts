import { FALSE, parseSize, TRUE } from "./declaration.js";

export const DEFAULT_BUNDLE_KEY = "org.apache.struts.action.MESSAGE";

export interface ElementSchema {
  /** The attribute by which a later declaration replaces an earlier one. */
  readonly key?: string;
  readonly attributes: readonly string[];
  /** Needed unless the element extends another. */
  readonly required: readonly string[];
  readonly children: readonly string[];
}

const words = (text: string) => text.split(/\s+/).filter(Boolean);

export const DECORATION = words("icon display-name description");

function schema(key: string | undefined, attributes: string, required: string, children = ""): ElementSchema {
  return {
    key,
    attributes: words(`id className ${attributes}`),
    required: words(required),
    children: [...words(children), "set-property", ...DECORATION],
  };
}

/** The union of the DTDs from 1.0 to 1.3. */
export const SCHEMAS = {
  action: schema(
    "path",
    `actionId attribute cancellable catalog command extends forward include input multipartClass name parameter path
     prefix roles scope suffix type unknown validate`,
    "",
    "exception forward",
  ),
  forward: schema("name", "catalog command contextRelative extends module name path redirect", "path"),
  exception: schema("type", "bundle extends handler key path scope type", ""),
  "form-bean": schema("name", "dynamic enhanced extends name restricted type", "type", "form-property"),
  "form-property": schema("name", "initial name reset size type", "type"),
  controller: schema(
    undefined,
    `bufferSize catalog command contentType debug forwardPattern inputForward locale maxFileSize memFileSize
     multipartClass nocache pagePattern processorClass tempDir`,
    "",
  ),
  "message-resources": schema(undefined, "escape factory key null parameter", "parameter"),
  "plug-in": schema(undefined, "", "className"),
} satisfies Record<string, ElementSchema>;

export type DeclarationKind = keyof typeof SCHEMAS;

export const SECTIONS = words(`data-sources form-beans global-exceptions global-forwards action-mappings controller
  message-resources plug-in`);

interface ValueRule {
  readonly attributes: readonly string[];
  readonly wants: string;
  accepts(value: string): boolean;
}

export const VALUE_RULES: readonly ValueRule[] = [
  {
    attributes: words(`cancellable contextRelative escape inputForward locale nocache null redirect restricted unknown
      validate`),
    wants: "true or false",
    accepts: (value) => TRUE.test(value) || FALSE.test(value),
  },
  { attributes: ["scope"], wants: "request or session", accepts: (value) => /^(request|session)$/.test(value) },
  { attributes: ["size"], wants: "a whole number", accepts: (value) => /^\d+$/.test(value) },
  {
    attributes: ["maxFileSize", "memFileSize"],
    wants: "a size such as 250M",
    accepts: (value) => value === "-1" || parseSize(value) !== undefined,
  },
];
