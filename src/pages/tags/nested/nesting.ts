import type { PageContext } from "../../runtime/page-context.js";
import { enclosingForm } from "../html/enclosing-form.js";

/** A request attribute, so that it reaches included pages. */
const NESTING = "kingpost.tags.nesting";

/** The bean, and the path into it, from which nested tags go on. */
export interface Nesting {
  readonly name: string;
  readonly property: string;
}

/** Without a nested tag around it, a tag starts from the enclosing form's bean. */
export function nestingOf(page: PageContext): Nesting {
  return explicitNesting(page) ?? { name: page.enclosing(enclosingForm)?.beanName ?? "", property: "" };
}

export function explicitNesting(page: PageContext): Nesting | null {
  return page.getRequest().getAttribute(NESTING) as Nesting | null;
}

export function setNesting(page: PageContext, nesting: Nesting | null): void {
  page.getRequest().setAttribute(NESTING, nesting);
}

/** `./` and `this/` are the current path; each other step before a slash goes up one; a leading slash starts at the bean. */
export function pathFrom({ property: current }: Nesting, relative: string | null): string {
  if (!relative || relative === "./" || relative === "this/") return current;
  const slash = relative.lastIndexOf("/");
  if (slash < 0) return current === "" ? relative : `${current}.${relative}`;
  const own = relative.slice(slash + 1);
  if (relative.startsWith("/")) return own;
  const steps = relative.slice(0, slash).split("/").filter(Boolean).length;
  return [...current.split(".").slice(0, -steps), own].filter(Boolean).join(".");
}
