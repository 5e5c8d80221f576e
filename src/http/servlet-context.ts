import { createReadStream } from "node:fs";
import { extname } from "node:path";
import type { Readable } from "node:stream";
import mime from "mime";
import { ENVIRONMENT, type Environment } from "../app/environment.js";
import { putAttribute } from "./attributes.js";
import { RequestDispatcher } from "./request-dispatcher.js";

/** The application, as its own code sees it: the application scope, context parameters and files. */
export class ServletContext {
  readonly #attributes = new Map<string, unknown>();
  readonly [ENVIRONMENT]: Environment;

  /** @internal */
  constructor(services: Omit<Environment, "context">) {
    this[ENVIRONMENT] = { ...services, context: this };
  }

  getAttribute(name: string): unknown {
    return this.#attributes.get(name) ?? null;
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  setAttribute(name: string, value: unknown): void {
    putAttribute(this.#attributes, name, value);
  }

  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }

  getInitParameter(name: string): string | null {
    return this[ENVIRONMENT].web.contextParameters.get(name) ?? null;
  }

  getInitParameterNames(): string[] {
    return [...this[ENVIRONMENT].web.contextParameters.keys()];
  }

  getContextPath(): string {
    return this[ENVIRONMENT].settings.contextPath;
  }

  getServletContextName(): string | null {
    return this[ENVIRONMENT].web.displayName ?? null;
  }

  getServerInfo(): string {
    return "Kingpost";
  }

  getMimeType(file: string): string | null {
    const extension = extname(file).slice(1);
    return this[ENVIRONMENT].web.mimeTypes.get(extension) ?? mime.getType(extension);
  }

  getRealPath(path: string): string {
    return this[ENVIRONMENT].webRoot.locate(path);
  }

  getResourceAsStream(path: string): Readable | null {
    const { webRoot } = this[ENVIRONMENT];
    return webRoot.isFile(path) ? createReadStream(webRoot.locate(path)) : null;
  }

  getResourcePaths(folder: string): string[] | null {
    const { webRoot } = this[ENVIRONMENT];
    return webRoot.isFolder(folder) ? webRoot.list(folder) : null;
  }

  /** The path must begin with a slash, which stands for the context path. */
  getRequestDispatcher(path: string): RequestDispatcher {
    return new RequestDispatcher(path);
  }

  log(message: string, error?: unknown): void {
    const logger = this[ENVIRONMENT].logs.get("application");
    if (error) logger.error({ err: error }, message);
    else logger.info(message);
  }
}
