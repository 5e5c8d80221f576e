import { currentActivity } from "../../app/environment.js";
import { exchangeOf } from "../../http/exchange.js";
import type { FormFile } from "../../http/form-file.js";
import { Hashtable } from "../collections/hash-maps.js";

/** What Struts read from a multipart request. */
export class MultipartRequestHandler {
  private constructor(
    private readonly texts: ReadonlyMap<string, string[]>,
    private readonly files: ReadonlyMap<string, readonly FormFile[]>,
  ) {}

  /** That of the request whose form was last bound. */
  static current(): MultipartRequestHandler | null {
    const request = currentActivity()?.request;
    const multipart = request && exchangeOf(request).input.multipart;
    return multipart ? new MultipartRequestHandler(multipart.fields, multipart.files) : null;
  }

  getTextElements(): Hashtable<string, string[]> {
    return tableOf(this.texts);
  }

  /** Of several files under one name, the last. */
  getFileElements(): Hashtable<string, FormFile> {
    return tableOf(Array.from(this.files).flatMap(([name, files]) => files.map((file) => [name, file] as const)));
  }

  getAllElements(): Hashtable<string, unknown> {
    return tableOf<unknown>([...this.getTextElements(), ...this.getFileElements()]);
  }
}

function tableOf<V>(pairs: Iterable<readonly [string, V]>): Hashtable<string, V> {
  const table = new Hashtable<string, V>();
  table.putAll(pairs);
  return table;
}
