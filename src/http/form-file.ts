import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { Readable } from "node:stream";

interface Upload {
  readonly name: string;
  readonly contentType: string;
  readonly size: number;
  /** The bytes of a small file, or the path of a temporary one. */
  readonly content: Buffer | string;
}

/** An uploaded file. Its content can be read until the request ends. */
export class FormFile {
  readonly #upload: Upload;

  /** @internal */
  constructor(upload: Upload) {
    this.#upload = upload;
  }

  /** The name that the visitor's browser gave, without folders. */
  getFileName(): string {
    return this.#upload.name;
  }

  getContentType(): string {
    return this.#upload.contentType;
  }

  getFileSize(): number {
    return this.#upload.size;
  }

  async getFileData(): Promise<Buffer> {
    const { content } = this.#upload;
    return typeof content === "string" ? readFile(content) : content;
  }

  getInputStream(): Readable {
    const { content } = this.#upload;
    return typeof content === "string" ? createReadStream(content) : Readable.from(content, { objectMode: false });
  }

  /** Temporary files are removed when the request ends, so there is nothing to do. */
  destroy(): void {}

  toString(): string {
    return this.#upload.name;
  }
}
