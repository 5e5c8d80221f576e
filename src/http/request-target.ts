import { HttpError } from "./http-error.js";

export interface RequestTarget {
  /** As it was written, without the query. */
  readonly rawPath: string;
  /** Decoded, without `;` parameters, empty segments and dot segments. */
  readonly path: string;
  readonly query: string | null;
}

const NEEDS_WORK = /[%;\\\0]|\/[/.]/;
const ORIGIN = /^https?:\/\/[^/?]*/i;
const PRIVATE_FOLDER = /^\/(WEB|META)-INF[. ]*(\/|$)/i;

/** Brings a path into the one spelling by which it is routed and guarded. */
export function parseTarget(target: string): RequestTarget {
  const [rawPath, query] = splitQuery(target);
  if (!rawPath.startsWith("/")) throw new HttpError(400, "The path must begin with a slash.");
  const path = NEEDS_WORK.test(rawPath) ? normalize(rawPath) : rawPath;
  return { rawPath, path, query };
}

/** Also drops the scheme and host, which a request through a proxy may have. */
export function splitQuery(target: string): [path: string, query: string | null] {
  const local = target.startsWith("/") ? target : target.replace(ORIGIN, "");
  const mark = local.indexOf("?");
  return mark < 0 ? [local, null] : [local.slice(0, mark), local.slice(mark + 1)];
}

/** A normal path as a URL. The path as it came may begin with two slashes, and so lead to another host. */
export function spellPath(path: string, query: string | null): string {
  return path.split("/").map(encodeURIComponent).join("/") + (query === null ? "" : `?${query}`);
}

/** Only the application itself may reach these. File systems ignore case, and some a trailing dot. */
export function isPrivatePath(path: string): boolean {
  return PRIVATE_FOLDER.test(path);
}

function normalize(rawPath: string): string {
  const segments = rawPath.split("/").map(decodeSegment);
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === ".." && kept.pop() === undefined)
      throw new HttpError(400, "The path leads out of the application.");
    if (!isNavigation(segment)) kept.push(segment);
  }
  if (isNavigation(segments.at(-1) ?? "")) kept.push("");
  return `/${kept.join("/")}`;
}

function isNavigation(segment: string): boolean {
  return segment === "" || segment === "." || segment === "..";
}

function decodeSegment(raw: string): string {
  let segment: string;
  try {
    segment = decodeURIComponent(raw.split(";", 1)[0] ?? "");
  } catch {
    throw new HttpError(400, "The path has a percent sign that does not encode UTF-8.");
  }
  if (/[/\\\0]/.test(segment)) throw new HttpError(400, "The path has an encoded slash, a backslash or a zero byte.");
  return segment;
}
