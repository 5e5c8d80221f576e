import type { Readable } from "node:stream";
import { toText } from "../values/to-text.js";
import type { ResponseOutput } from "./response-output.js";

/** Takes the text of a response. Nothing written here is escaped. */
export abstract class ResponseWriter {
  abstract write(text: string): void;

  print(value: unknown): void {
    this.write(toText(value));
  }

  println(value: unknown = ""): void {
    this.write(`${toText(value)}\n`);
  }

  flush(): void {}

  close(): void {}
}

/** Takes the bytes of a response. */
export abstract class ResponseStream {
  /** The caller may reuse the array afterwards. */
  abstract write(bytes: Uint8Array): void;

  /** Writes all that a stream gives. */
  async writeFrom(source: Readable): Promise<void> {
    for await (const chunk of source) this.write(Buffer.from(chunk));
  }

  flush(): void {}

  close(): void {}
}

/** Where the writers of the real response put their output. An included resource cannot close it. */
export type Sink = Pick<ResponseOutput, "append" | "flush" | "close">;

export class SinkWriter extends ResponseWriter {
  readonly #sink: Sink;

  constructor(sink: Sink) {
    super();
    this.#sink = sink;
  }

  write(text: string): void {
    this.#sink.append(String(text));
  }

  override flush(): void {
    this.#sink.flush();
  }

  override close(): void {
    this.#sink.close();
  }
}

export class SinkStream extends ResponseStream {
  readonly #sink: Sink;

  constructor(sink: Sink) {
    super();
    this.#sink = sink;
  }

  write(bytes: Uint8Array): void {
    this.#sink.append(Buffer.from(bytes));
  }

  /** The stream is read after the request has run, at the client's pace and without holding the session. */
  override async writeFrom(source: Readable): Promise<void> {
    // A failure before then stays on the stream, and surfaces when it is read.
    this.#sink.append(source.on("error", () => {}));
  }

  override flush(): void {
    this.#sink.flush();
  }

  override close(): void {
    this.#sink.close();
  }
}
