import type { WebConfig } from "../../config/web-config.js";
import type { XmlElement } from "../../config/xml-element.js";

/** The `jsp-property-group`s of web.xml that apply to one file. */
export class PropertyGroups {
  readonly #inOrder: readonly XmlElement[];
  readonly #closestFirst: readonly XmlElement[];

  constructor(web: WebConfig, path: string) {
    const groups = web.element.childrenNamed("jsp-config").flatMap((each) => each.childrenNamed("jsp-property-group"));
    const closeness = (group: XmlElement) =>
      Math.max(...group.childrenNamed("url-pattern").map(({ text }) => closenessOf(text.trim(), path)));
    this.#inOrder = groups.filter((group) => closeness(group) > 0);
    this.#closestFirst = this.#inOrder.toSorted((first, second) => closeness(second) - closeness(first));
  }

  /** What the group with the closest pattern says. */
  get(property: string): string | undefined {
    return this.#closestFirst.map((group) => group.childText(property)).find((value) => value !== undefined);
  }

  /** What all the groups say. */
  all(property: string): XmlElement[] {
    return this.#inOrder.flatMap((group) => group.childrenNamed(property));
  }
}

/** An exact path beats a folder, a longer folder a shorter one, and a folder an extension. Zero is no match. */
function closenessOf(pattern: string, path: string): number {
  if (pattern === path) return Number.MAX_SAFE_INTEGER;
  const star = pattern.indexOf("*");
  if (star < 0) return 0;
  const folder = pattern.slice(0, star);
  return path.startsWith(folder) && path.endsWith(pattern.slice(star + 1)) ? folder.length + 1 : 0;
}

/** The locations of TLDs by the URIs that web.xml gives them. */
export function taglibLocations({ element }: WebConfig): Map<string, string> {
  const taglibs = [element, ...element.childrenNamed("jsp-config")].flatMap((each) => each.childrenNamed("taglib"));
  return new Map(
    taglibs.map((taglib) => {
      const location = taglib.childText("taglib-location") ?? "";
      return [taglib.childText("taglib-uri") ?? "", location.startsWith("/") ? location : `/WEB-INF/${location}`];
    }),
  );
}
