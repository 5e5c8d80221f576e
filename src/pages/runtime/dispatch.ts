import { ResponseStream, ResponseWriter } from "../../http/response-writers.js";
import { HttpResponseWrapper } from "../../http/wrappers.js";
import { decode } from "../../text/charsets.js";
import { BodyContent } from "./jsp-writer.js";
import type { PageContext } from "./page-context.js";

export function includeIn(page: PageContext, path: string): Promise<void> {
  const out = page.getOut();
  if (out instanceof BodyContent) return includeInBody(page, path, out);
  out.flush();
  return page.getRequest().getRequestDispatcher(path).include(page.getRequest(), page.getResponse());
}

export function forwardTo(page: PageContext, path: string): Promise<void> {
  let out = page.getOut();
  for (; out instanceof BodyContent; out = out.getEnclosingWriter()) out.clear();
  out.clear();
  return page.getRequest().getRequestDispatcher(path).forward(page.getRequest(), page.getResponse());
}

async function includeInBody(page: PageContext, path: string, body: BodyContent): Promise<void> {
  const response = new CapturingResponse(page.getResponse());
  await page.getRequest().getRequestDispatcher(path).include(page.getRequest(), response);
  body.write(response.text());
}

/** Keeps what is written to it, so that an included action may even forward. */
class CapturingResponse extends HttpResponseWrapper {
  readonly #writer = new TextCollector();
  readonly #stream = new ByteCollector();

  override getWriter(): ResponseWriter {
    return this.#writer;
  }

  override getOutputStream(): ResponseStream {
    return this.#stream;
  }

  override isCommitted(): boolean {
    return false;
  }

  override flushBuffer(): void {}

  override resetBuffer(): void {
    this.#writer.text = "";
    this.#stream.chunks = [];
  }

  text(): string {
    return this.#writer.text + decode(Buffer.concat(this.#stream.chunks), this.getCharacterEncoding());
  }
}

class TextCollector extends ResponseWriter {
  text = "";

  write(text: string): void {
    this.text += text;
  }
}

class ByteCollector extends ResponseStream {
  chunks: Buffer[] = [];

  write(bytes: Uint8Array): void {
    this.chunks.push(Buffer.from(bytes));
  }
}
