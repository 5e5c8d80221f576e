import type { TagLibrary } from "./tag.js";

/** Each is loaded when a page first names it. */
const LIBRARIES = {
  html: () => import("./html/index.js"),
  bean: () => import("./bean/index.js"),
  logic: () => import("./logic/index.js"),
  nested: () => import("./nested/index.js"),
  tiles: () => import("../../tiles/tags/index.js"),
  core: () => import("./core/index.js"),
  fmt: () => import("./fmt/index.js"),
  fn: () => import("./fn/index.js"),
  spring: () => import("../../spring/tags/index.js"),
} satisfies Record<string, () => Promise<{ library: TagLibrary }>>;

export type BuiltInName = keyof typeof LIBRARIES;

export const BUILT_IN_NAMES = Object.keys(LIBRARIES) as BuiltInName[];

export interface BuiltInReference {
  readonly name: BuiltInName;
  /** The -el libraries, JSTL 1.0 and Spring evaluate `${}` in their attributes even where the page ignores it. */
  readonly evaluatesLiterals: boolean;
}

const STRUTS_NAMES = ["html", "bean", "logic", "nested", "tiles"] as const;
const STRUTS_PREFIXES = ["http://struts.apache.org/tags-", "http://jakarta.apache.org/struts/tags-"];

const JSTL_URIS: Readonly<Record<string, BuiltInName>> = {
  "http://java.sun.com/jsp/jstl/core": "core",
  "http://java.sun.com/jsp/jstl/fmt": "fmt",
  "http://java.sun.com/jsp/jstl/functions": "fn",
  "http://java.sun.com/jstl/core_rt": "core",
  "http://java.sun.com/jstl/fmt_rt": "fmt",
};

const JSTL_1_0_URIS: Readonly<Record<string, BuiltInName>> = {
  "http://java.sun.com/jstl/core": "core",
  "http://java.sun.com/jstl/fmt": "fmt",
};

const SPRING_URI = "http://www.springframework.org/tags";

const BY_URI: ReadonlyMap<string, BuiltInReference> = new Map([
  ...STRUTS_PREFIXES.flatMap((prefix) =>
    STRUTS_NAMES.flatMap((name) => [entry(prefix + name, name, false), entry(`${prefix}${name}-el`, name, true)]),
  ),
  ...Object.entries(JSTL_URIS).map(([uri, name]) => entry(uri, name, false)),
  ...Object.entries(JSTL_1_0_URIS).map(([uri, name]) => entry(uri, name, true)),
  entry(SPRING_URI, "spring", true),
]);

function entry(uri: string, name: BuiltInName, evaluatesLiterals: boolean): [string, BuiltInReference] {
  return [uri, { name, evaluatesLiterals }];
}

export const BUILT_IN_URIS = [...BY_URI.keys()];

/** Struts 1.0 and 1.1 put their version in the URI. */
export function builtInByUri(uri: string): BuiltInReference | undefined {
  return BY_URI.get(uri.replace(/-1\.[01]$/, ""));
}

const JSTL_FILES: Readonly<Record<string, string>> = {
  c: "http://java.sun.com/jsp/jstl/core",
  "c-rt": "http://java.sun.com/jstl/core_rt",
  "c-1_0": "http://java.sun.com/jstl/core",
  "c-1_0-rt": "http://java.sun.com/jstl/core_rt",
  fmt: "http://java.sun.com/jsp/jstl/fmt",
  "fmt-rt": "http://java.sun.com/jstl/fmt_rt",
  "fmt-1_0": "http://java.sun.com/jstl/fmt",
  "fmt-1_0-rt": "http://java.sun.com/jstl/fmt_rt",
  fn: "http://java.sun.com/jsp/jstl/functions",
};

/** For `/WEB-INF/struts-html.tld` or `/tags/struts-html` where the file itself is not there. */
export function builtInByFileName(path: string): BuiltInReference | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1).replace(/\.tld$/, "");
  if (name.startsWith("struts-")) return builtInByUri(`${STRUTS_PREFIXES[0]}${name.slice("struts-".length)}`);
  if (name === "spring") return builtInByUri(SPRING_URI);
  return Object.hasOwn(JSTL_FILES, name) ? builtInByUri(JSTL_FILES[name] ?? "") : undefined;
}

const PACKAGES: readonly [RegExp, boolean][] = [
  [/^org\.apache\.struts\.taglib\.(html|bean|logic|nested|tiles)\./, false],
  [/^org\.apache\.struts\.(tiles)\.taglib\./, false],
  [/^org\.apache\.strutsel\.taglib\.(html|bean|logic|tiles)\./, true],
  [/^org\.apache\.taglibs\.standard\.tag\.(?:rt|common)\.(core|fmt)\./, false],
  [/^org\.apache\.taglibs\.standard\.tag\.el\.(core|fmt)\./, true],
  [/^org\.(spring)framework\.web\.servlet\.tags\.\w+$/, true],
];

/** The library that took the place of a Java tag class, which an application's TLD may name. */
export function builtInByClassName(className: string): BuiltInReference | undefined {
  for (const [pattern, evaluatesLiterals] of PACKAGES) {
    const name = pattern.exec(className)?.[1];
    if (name !== undefined) return { name: name as BuiltInName, evaluatesLiterals };
  }
  return undefined;
}

export async function loadBuiltIn(name: BuiltInName): Promise<TagLibrary> {
  return (await LIBRARIES[name]()).library;
}
