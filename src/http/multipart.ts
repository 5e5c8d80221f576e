import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { Busboy, type BusboyHeaders, type BusboyInstance } from "@fastify/busboy";
import type { Limits } from "../app/settings.js";
import { decode, isUtf8Charset } from "../text/charsets.js";
import { FormFile } from "./form-file.js";
import { HttpError, limitExceeded } from "./http-error.js";
import type { UploadFolder } from "./upload-folder.js";
import { addParameter, type Parameters } from "./url-encoding.js";

export interface Multipart {
  readonly fields: Parameters;
  readonly files: Map<string, FormFile[]>;
}

export interface MultipartOptions {
  readonly limits: Limits;
  /** The application's own limit, which it reports to the visitor itself. */
  readonly maxBytes: number;
  readonly charset: string;
  readonly folder: UploadFolder;
}

/** Reads a multipart body as it arrives. Gives null if it is longer than `maxBytes`. */
export async function readMultipart(incoming: IncomingMessage, options: MultipartOptions): Promise<Multipart | null> {
  const reader = new MultipartReader(options);
  try {
    await reader.read(incoming);
    return await reader.result();
  } catch (error) {
    await reader.abandon();
    if (error instanceof OverApplicationLimit) return null;
    throw error;
  }
}

class OverApplicationLimit extends Error {}

function malformed(): HttpError {
  return new HttpError(400, "The multipart body is malformed or cut off.");
}

class MultipartReader {
  readonly #fields: Parameters = new Map();
  readonly #files: Promise<[string, FormFile]>[] = [];
  readonly #streams: Readable[] = [];
  #textBytes = 0;

  constructor(private readonly options: MultipartOptions) {}

  read(incoming: IncomingMessage): Promise<void> {
    const { formBytes, parameters } = this.options.limits;
    this.#checkSize(Number(incoming.headers["content-length"] ?? 0));
    const parser = this.#createParser(incoming);
    let received = 0;
    return new Promise<void>((resolve, reject) => {
      parser.on("field", (name = "", value, _, truncated) => {
        this.#textBytes += name.length + value.length;
        if (truncated || this.#textBytes > formBytes) reject(limitExceeded(413, "formBytes", formBytes));
        else addParameter(this.#fields, name, this.#decode(value));
      });
      parser.on("file", (field, stream, name, _, contentType) => {
        stream.on("error", () => reject(malformed()));
        this.#addFile(field, stream, name ?? "", contentType).catch(reject);
      });
      parser.on("partsLimit", () => reject(limitExceeded(400, "parameters", parameters)));
      parser.on("error", () => reject(malformed()));
      parser.on("finish", resolve);
      incoming.on("data", (chunk: Buffer) => {
        received += chunk.length;
        const excess = this.#excessAt(received);
        if (excess) reject(excess);
      });
      incoming.on("error", () => reject(malformed()));
      if (incoming.destroyed) reject(malformed());
      incoming.pipe(parser);
    }).finally(() => incoming.unpipe(parser).removeAllListeners("data").resume());
  }

  async result(): Promise<Multipart> {
    const files = new Map<string, FormFile[]>();
    for (const [field, file] of await Promise.all(this.#files)) addParameter(files, field, file);
    return { fields: this.#fields, files };
  }

  /** Waits for the files that are being written, so that none appears after the folder is removed. */
  async abandon(): Promise<void> {
    for (const stream of this.#streams) stream.destroy();
    await Promise.allSettled(this.#files);
  }

  #createParser(incoming: IncomingMessage): BusboyInstance {
    const { formBytes, parameters } = this.options.limits;
    try {
      return new Busboy({
        headers: incoming.headers as BusboyHeaders,
        limits: { fieldSize: formBytes, parts: parameters },
        defCharset: isUtf8Charset(this.options.charset) ? "utf8" : "latin1",
        isPartAFile: (_field, _type, fileName) => fileName !== undefined,
      });
    } catch {
      throw malformed();
    }
  }

  #addFile(field: string, stream: Readable, name: string, contentType: string): Promise<unknown> {
    this.#streams.push(stream);
    const stored = this.options.folder.store(stream);
    const file = stored.then((upload): [string, FormFile] => [field, new FormFile({ name, contentType, ...upload })]);
    this.#files.push(file);
    return file;
  }

  #checkSize(bytes: number): void {
    const excess = this.#excessAt(bytes);
    if (excess) throw excess;
  }

  #excessAt(bytes: number): Error | undefined {
    const { maxBytes, limits } = this.options;
    if (bytes > maxBytes && maxBytes <= limits.uploadBytes) return new OverApplicationLimit();
    return bytes > limits.uploadBytes ? limitExceeded(413, "uploadBytes", limits.uploadBytes) : undefined;
  }

  /** The parser knows no legacy charsets, so it hands over their bytes as Latin-1. */
  #decode(text: string): string {
    if (isUtf8Charset(this.options.charset) || /[\u0100-\uffff]/.test(text)) return text;
    return decode(Buffer.from(text, "latin1"), this.options.charset);
  }
}
