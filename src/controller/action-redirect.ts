import { ActionForward } from "../config/action-forward.js";
import { Query } from "../http/query.js";
import { formEncode } from "../http/url-encoding.js";
import { toText } from "../values/to-text.js";

/** A redirect whose query is built in code. */
export class ActionRedirect extends ActionForward {
  readonly #query = new Query();
  #anchor: string | null = null;

  constructor(target?: ActionForward | string | null);
  constructor(name: string | null, path: string, module: string | null);
  constructor(first: ActionForward | string | null = null, path?: string, module: string | null = null) {
    super(forwardFrom(first, path, module));
    this.setRedirect(true);
  }

  addParameter(name: string, value: unknown): this {
    this.#query.add(name, toText(value ?? ""));
    return this;
  }

  setAnchor(anchor: string | null): this {
    this.#anchor = anchor;
    return this;
  }

  getOriginalPath(): string {
    return super.getPath();
  }

  getParameterString(): string {
    return this.#query.pairs("UTF-8").join("&");
  }

  getAnchorString(): string {
    return this.#anchor === null ? "" : `#${formEncode(this.#anchor)}`;
  }

  override getPath(): string {
    const path = this.getOriginalPath();
    const query = this.getParameterString();
    return path + (query === "" ? "" : separatorAfter(path) + query) + this.getAnchorString();
  }
}

function forwardFrom(first: ActionForward | string | null, path: string | undefined, module: string | null) {
  if (first instanceof ActionForward) return first;
  return path === undefined ? new ActionForward(first) : new ActionForward(first, path, true, module);
}

function separatorAfter(path: string): string {
  if (path.endsWith("?")) return "";
  return path.includes("?") ? "&" : "?";
}
