import type { DispatcherType } from "../config/web-config.js";
import type { Parameters } from "./url-encoding.js";

export interface RequestPaths {
  /** With the context path, and not decoded. */
  readonly requestUri: string;
  readonly servletPath: string;
  readonly pathInfo: string | null;
  readonly queryString: string | null;
}

/** One leg of a request: its arrival, a forward, an include, or the way to an error page. */
export interface Dispatch {
  readonly type: DispatcherType;
  readonly parent: Dispatch | undefined;
  readonly depth: number;
  /** The resource that is running, and the query that this leg added. */
  readonly target: RequestPaths;
  /** What the request's getters say. An include leaves them as they were. */
  readonly visible: RequestPaths;
  /** This leg's parameters in front of the earlier ones, once something has asked for them. */
  parameters: Parameters | undefined;
}

const PATH_ATTRIBUTE = /^javax\.servlet\.(forward|include)\.(\w+)$/;
const PATH_NAMES: Readonly<Record<string, keyof RequestPaths>> = {
  request_uri: "requestUri",
  servlet_path: "servletPath",
  path_info: "pathInfo",
  query_string: "queryString",
};

/** The request attributes `javax.servlet.forward.*` and `javax.servlet.include.*`, worked out on demand. */
export function pathAttribute(dispatch: Dispatch, name: string, contextPath: string): string | null {
  const [, kind, part = ""] = PATH_ATTRIBUTE.exec(name) ?? [];
  const paths = kind === "include" ? includedPaths(dispatch) : kind && pathsBeforeForward(dispatch);
  if (!paths) return null;
  if (part === "context_path") return contextPath;
  const field = Object.hasOwn(PATH_NAMES, part) ? PATH_NAMES[part] : undefined;
  return field ? paths[field] : null;
}

function includedPaths({ type, target }: Dispatch): RequestPaths | undefined {
  return type === "INCLUDE" ? target : undefined;
}

function pathsBeforeForward({ type, parent }: Dispatch): RequestPaths | undefined {
  if (!parent) return undefined;
  return pathsBeforeForward(parent) ?? (type === "INCLUDE" ? undefined : parent.visible);
}

export function pathOf({ servletPath, pathInfo }: RequestPaths): string {
  return servletPath + (pathInfo ?? "");
}
