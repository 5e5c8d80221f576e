import { once } from "node:events";
import { createWriteStream, type WriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { finished } from "node:stream/promises";

/** The temporary files of one request, in a folder that only this process's user can read. */
export class UploadFolder {
  #folder: Promise<string> | undefined;
  #files = 0;
  #allowance: number;

  /** @param memoryBytes How much of all the request's files together may stay in memory. */
  constructor(
    memoryBytes: number,
    private readonly parent: string = tmpdir(),
  ) {
    this.#allowance = memoryBytes;
  }

  async store(source: Readable): Promise<{ size: number; content: Buffer | string }> {
    const chunks: Buffer[] = [];
    let size = 0;
    let file: WriteStream | undefined;
    try {
      for await (const chunk of source as AsyncIterable<Buffer>) {
        size += chunk.length;
        this.#allowance -= chunk.length;
        chunks.push(chunk);
        if (this.#allowance >= 0) continue;
        file ??= await this.#createFile();
        if (file.errored) throw file.errored;
        if (!file.write(Buffer.concat(chunks.splice(0)))) await once(file, "drain");
      }
    } finally {
      if (file) await finished(file.end());
    }
    return { size, content: file ? String(file.path) : Buffer.concat(chunks) };
  }

  async remove(): Promise<void> {
    if (this.#folder) await rm(await this.#folder, { recursive: true, force: true });
  }

  async #createFile(): Promise<WriteStream> {
    this.#folder ??= mkdtemp(join(this.parent, "kingpost-upload-"));
    const file = createWriteStream(join(await this.#folder, String(this.#files++)));
    // A failure is picked up at the next write, or at the end.
    return file.on("error", () => {});
  }
}
