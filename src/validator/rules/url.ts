import { isIpAddress } from "./email.js";
import { type Check, isBlank, type Rule, unlessBlank, type Vars } from "./rule.js";

export const rules = { url } satisfies Record<string, Rule>;

export interface UrlOptions {
  readonly schemes?: readonly string[] | undefined;
  readonly allSchemes?: boolean;
  readonly doubleSlashes?: boolean;
  readonly noFragments?: boolean;
}

const USUAL_SCHEMES = ["http", "https", "ftp"];

const ASCII = /^[^\x80-\uffff]+$/;
const PARTS = /^([a-zA-Z][^:/?#]*):\/\/([^/?#]*)([^?#]*)(?:\?([^#]*))?(#)?/;
const AUTHORITY = /^([a-zA-Z\d.-]*)(?::(\d*))?([^\n]*)/;
const PATH = /^(?:\/[\w:@&?=+,.!/~*'%$;-]*)?\n?$/;
const QUERY = /^[^\n]*\n?$/;
const TOP_LEVEL_DOMAIN = /^[a-zA-Z].{1,3}$/;

function url(vars: Vars): Check {
  const isOn = (name: string): boolean => vars(name)?.toLowerCase() === "true";
  const options: UrlOptions = {
    schemes: vars("schemes")
      ?.split(",")
      .map((scheme) => scheme.trim()),
    allSchemes: isOn("allowallschemes"),
    doubleSlashes: isOn("allow2slashes"),
    noFragments: isOn("nofragments"),
  };
  return unlessBlank((text) => isUrl(text, options));
}

export function isUrl(text: string, options: UrlOptions = {}): boolean {
  const parts = ASCII.test(text) ? PARTS.exec(text) : null;
  if (parts === null) return false;
  const [, scheme = "", authority = "", path = "", query = "", fragment] = parts;
  if (!options.allSchemes && !(options.schemes ?? USUAL_SCHEMES).includes(scheme)) return false;
  if (options.noFragments && fragment !== undefined) return false;
  return isAuthority(authority) && isPath(path, options.doubleSlashes ?? false) && QUERY.test(query);
}

function isAuthority(authority: string): boolean {
  const [, host = "", port, rest] = AUTHORITY.exec(authority) ?? [];
  if (port === "" || (port ?? "").length > 5 || !isBlank(rest)) return false;
  const labels = host.split(".");
  return isIpAddress(host) || (labels.length > 1 && !labels.includes("") && TOP_LEVEL_DOMAIN.test(labels.at(-1) ?? ""));
}

function isPath(path: string, allowsDoubleSlashes: boolean): boolean {
  const count = (pattern: RegExp): number => path.match(pattern)?.length ?? 0;
  const doubleSlashes = count(/\/(?=\/)/g);
  if (!PATH.test(path) || (doubleSlashes > 0 && !allowsDoubleSlashes)) return false;
  const stepsUp = count(/\.(?=\.)/g);
  const folders = count(/\//g) - doubleSlashes - 1;
  return stepsUp === 0 || stepsUp < folders;
}
