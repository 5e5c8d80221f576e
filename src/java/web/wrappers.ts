/**
 * A translated wrapper overrides methods that give Java's types, and the framework calls methods that give
 * JavaScript's. Each pair here joins the two; the one without `get` is Java's.
 */
import { Readable } from "node:stream";
import { ResponseStream } from "../../http/response-writers.js";
import { HttpRequestWrapper, HttpResponseWrapper } from "../../http/wrappers.js";
import type { Locale } from "../../text/locale.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { type Enumeration, iterate, iteratorOf } from "../collections/iterator.js";
import type { JavaMap } from "../collections/java-map.js";
import { asMap } from "../collections/views.js";
import { InputStream } from "../io/input-streams.js";
import { ServletOutputStream } from "../io/output-streams.js";
import { type Reader, StringReader } from "../io/readers.js";
import { StringBuffer } from "../lang/string-builder.js";

export class HttpServletRequestWrapper extends HttpRequestWrapper {
  parameterMap(): JavaMap<string, string[]> {
    return asMap(super.getParameterMap());
  }

  override getParameterMap(): Map<string, string[]> {
    return new Map(this.parameterMap());
  }

  parameterNames(): Enumeration<string> {
    return iteratorOf(super.getParameterNames());
  }

  override getParameterNames(): string[] {
    return [...iterate(this.parameterNames())];
  }

  attributeNames(): Enumeration<string> {
    return iteratorOf(super.getAttributeNames());
  }

  override getAttributeNames(): string[] {
    return [...iterate(this.attributeNames())];
  }

  headerNames(): Enumeration<string> {
    return iteratorOf(super.getHeaderNames());
  }

  override getHeaderNames(): string[] {
    return [...iterate(this.headerNames())];
  }

  headers(name: string): Enumeration<string> {
    return iteratorOf(super.getHeaders(name));
  }

  override getHeaders(name: string): string[] {
    return [...iterate(this.headers(name))];
  }

  locales(): Enumeration<Locale> {
    return iteratorOf(super.getLocales());
  }

  override getLocales(): Locale[] {
    return [...iterate(this.locales())];
  }

  requestURL(): StringBuffer {
    return new StringBuffer(super.getRequestURL());
  }

  override getRequestURL(): string {
    return this.requestURL().toString();
  }

  inputStream(): MaybeAsync<InputStream> {
    return InputStream.from(super.getInputStream());
  }

  override getInputStream(): Readable {
    return Readable.from(bytesOf(this), { objectMode: false });
  }

  reader(): MaybeAsync<Reader> {
    return super.readText().then((text) => new StringReader(text));
  }

  override async readText(): Promise<string> {
    return (await this.reader()).readRest();
  }
}

async function* bytesOf(request: HttpServletRequestWrapper): AsyncGenerator<Buffer> {
  yield (await request.inputStream()).readRest();
}

export class HttpServletResponseWrapper extends HttpResponseWrapper {
  outputStream(): ServletOutputStream {
    return ServletOutputStream.of(super.getOutputStream());
  }

  override getOutputStream(): ResponseStream {
    return new JavaResponseStream(this.outputStream());
  }
}

class JavaResponseStream extends ResponseStream {
  constructor(private readonly target: ServletOutputStream) {
    super();
  }

  write(bytes: Uint8Array): void {
    this.target.writeBuffer(Buffer.from(bytes));
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.target.close();
  }
}
