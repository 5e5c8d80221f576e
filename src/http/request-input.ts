import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import type { Limits } from "../app/settings.js";
import { isKnownCharset } from "../text/charsets.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { parseContentType } from "./content-type.js";
import type { Dispatch } from "./dispatch.js";
import { HttpError, limitExceeded } from "./http-error.js";
import type { Multipart } from "./multipart.js";
import { UploadFolder } from "./upload-folder.js";
import { addParameter, countParameters, type Parameters, parseParameters, utf8Or } from "./url-encoding.js";

export interface UploadOptions {
  readonly maxBytes: number;
  readonly memoryBytes: number;
  readonly folder: string | undefined;
}

/** What the visitor sent: the query and the body. Text is decoded when first used, so a filter can name its charset. */
export class RequestInput {
  /** The charset that the request or the application has named. */
  charset: string | null;
  /** Null if it was longer than the application allows; undefined until it has been read. */
  multipart: Multipart | null | undefined;
  #body: Buffer | undefined;
  #uploads: UploadFolder | undefined;
  readonly #mediaType: string;

  constructor(
    private readonly incoming: IncomingMessage,
    private readonly limits: Limits,
    private readonly defaultCharset: () => string,
  ) {
    const { mediaType, charset } = parseContentType(incoming.headers["content-type"]);
    this.#mediaType = mediaType;
    this.charset = charset ?? null;
  }

  /** Reads a URL-encoded form before the request runs, so that `getParameter()` need not be async. */
  readForm(query: string | null): MaybeAsync<void> {
    if (!this.#isForm()) return this.#checkCount(query ?? "");
    this.#checkCharset();
    return andThen(readAtMost(this.incoming, this.limits.formBytes), (body) => {
      this.#body = body;
      this.#checkCount(query ?? "", body);
    });
  }

  async readBody(): Promise<Buffer> {
    this.#body ??= await readAtMost(this.incoming, this.limits.formBytes);
    return this.#body;
  }

  stream(): Readable {
    return this.#body ? Readable.from(this.#body, { objectMode: false }) : this.incoming;
  }

  isMultipart(): boolean {
    return this.#mediaType === "multipart/form-data" && this.incoming.method === "POST";
  }

  /** Its text fields become parameters. */
  async readMultipart(dispatch: Dispatch, { maxBytes, memoryBytes, folder }: UploadOptions): Promise<void> {
    if (this.multipart !== undefined) return;
    this.#checkCharset();
    const { readMultipart } = await import("./multipart.js");
    this.multipart = { fields: new Map(), files: new Map() };
    // A filter may have given the stream to an upload library.
    if (this.incoming.readableEnded) return;
    this.#uploads = new UploadFolder(memoryBytes, folder);
    const charset = this.charset ?? this.defaultCharset();
    const options = { limits: this.limits, maxBytes, charset, folder: this.#uploads };
    this.multipart = await readMultipart(this.incoming, options);
    for (let leg: Dispatch | undefined = dispatch; leg; leg = leg.parent) leg.parameters = undefined;
  }

  parametersOf(dispatch: Dispatch): Parameters {
    dispatch.parameters ??= this.#collect(dispatch);
    return dispatch.parameters;
  }

  removeUploads(): MaybeAsync<void> {
    return this.#uploads?.remove();
  }

  #collect({ parent, target }: Dispatch): Parameters {
    if (parent && target.queryString === null) return this.parametersOf(parent);
    const parameters: Parameters = new Map();
    const bodyCharset = () => this.charset ?? this.defaultCharset();
    if (target.queryString) parseParameters(Buffer.from(target.queryString), utf8Or(bodyCharset), parameters);
    if (!parent && this.#body && this.#isForm()) parseParameters(this.#body, bodyCharset, parameters);
    for (const [name, values] of parent ? this.parametersOf(parent) : (this.multipart?.fields ?? [])) {
      for (const value of values) addParameter(parameters, name, value);
    }
    return parameters;
  }

  #isForm(): boolean {
    return this.#mediaType === "application/x-www-form-urlencoded" && this.incoming.method === "POST";
  }

  #checkCount(query: string, body?: Buffer): void {
    const most = this.limits.parameters;
    // Each parameter takes at least a byte.
    if (query.length + (body?.length ?? 0) <= most) return;
    const count = countParameters(query) + countParameters(body?.toString("latin1") ?? "");
    if (count > most) throw limitExceeded(400, "parameters", most);
  }

  #checkCharset(): void {
    if (this.charset === null || isKnownCharset(this.charset)) return;
    const unknown = this.charset;
    this.charset = null;
    throw new HttpError(415, `The charset "${unknown}" is not known.`);
  }
}

function readAtMost(incoming: IncomingMessage, limit: number): MaybeAsync<Buffer> {
  const knownLength = Math.max(Number(incoming.headers["content-length"] ?? 0), incoming.readableLength);
  if (knownLength > limit) throw limitExceeded(413, "formBytes", limit);
  if (incoming.readableEnded)
    throw new Error("The body was read before Kingpost got it. Mount it before any body parser.");
  // A small form usually comes in one packet with its headers.
  if (incoming.complete) return (incoming.read() as Buffer | null) ?? Buffer.alloc(0);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const onData = (chunk: Buffer) => {
      size += chunk.length;
      chunks.push(chunk);
      if (size <= limit) return;
      incoming.off("data", onData);
      reject(limitExceeded(413, "formBytes", limit));
    };
    const cutOff = () => reject(new HttpError(400, "The body is cut off."));
    if (incoming.destroyed) cutOff();
    incoming.on("data", onData);
    incoming.on("error", cutOff);
    incoming.on("end", () => resolve(chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks)));
  });
}
