import { SourceFile } from "../../diagnostics/source-file.js";
import { parseProperties } from "../../text/properties-file.js";
import { toText } from "../../values/to-text.js";
import type { JavaSet } from "../collections/collection.js";
import { ConcurrentHashMap, HashMap, Hashtable } from "../collections/hash-maps.js";
import type { Cursor } from "../collections/iterator.js";
import { InputStream } from "../io/input-streams.js";
import { OutputStream } from "../io/output-streams.js";
import { InputStreamReader, type Reader } from "../io/readers.js";
import { OutputStreamWriter, type Writer } from "../io/writers.js";
import { IllegalArgumentException } from "../lang/exceptions.js";

const ESCAPES: Readonly<Record<string, string>> = { "\t": "t", "\n": "n", "\r": "r", "\f": "f" };

export class Properties extends ConcurrentHashMap<unknown, unknown> {
  constructor(protected defaults: Properties | null = null) {
    super();
  }

  getProperty(key: string, fallback: string | null = null): string | null {
    const value = this.get(key);
    return typeof value === "string" ? value : (this.defaults?.getProperty(key) ?? fallback);
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  stringPropertyNames(): JavaSet<string> {
    const all = new HashMap<string, unknown>();
    for (const [key, value] of this.#withDefaults()) {
      if (typeof key === "string" && typeof value === "string") all.put(key, value);
    }
    return all.keySet();
  }

  propertyNames(): Cursor<unknown> {
    const all = new Hashtable();
    all.putAll(this.#withDefaults());
    return all.keys();
  }

  /** Bytes are Latin-1, as in Java: old code re-decodes what it reads. */
  load(source: InputStream | Reader): void {
    const reader = source instanceof InputStream ? new InputStreamReader(source, "ISO-8859-1") : source;
    const properties = parseProperties(new SourceFile("properties", reader.readRest()), ({ severity, message }) => {
      if (severity === "error") throw new IllegalArgumentException(message);
    });
    for (const { key, value } of properties) this.put(key, value);
  }

  store(target: OutputStream | Writer, comment: string | null): void {
    const asAscii = target instanceof OutputStream;
    const comments = [...(comment?.split(/\r\n?|\n/) ?? []), toText(new Date())].map((line) => `#${line}\n`);
    const entries = Array.from(
      this,
      ([key, value]) => `${escaped(key).replace(/(?<!^\\) /g, "\\ ")}=${escaped(value)}\n`,
    );
    const text = [...comments, ...entries].join("");
    const writer = asAscii ? new OutputStreamWriter(target) : target;
    writer.write(asAscii ? text.replace(/[^\n -~]/g, unicodeEscape) : text);
    writer.flush();
  }

  #withDefaults(): [unknown, unknown][] {
    return [...(this.defaults ? this.defaults.#withDefaults() : []), ...this];
  }
}

function escaped(value: unknown): string {
  return toText(value).replace(/^ |[\\\t\n\r\f=:#!]/g, (letter) => `\\${ESCAPES[letter] ?? letter}`);
}

export function unicodeEscape(letter: string): string {
  return `\\u${letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
