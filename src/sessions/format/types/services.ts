import type { Readable } from "node:stream";
import type { Logger as PinoLogger } from "pino";
import { FormFile } from "../../../http/form-file.js";
import { ServletContext } from "../../../http/servlet-context.js";
import { Logger as JavaLogger } from "../../../java/commons/logger.js";
import { IOException } from "../../../values/exceptions.js";
import { type StoredType, stored } from "../stored-type.js";

/** An upload of an earlier request. Its content went with that request. */
class PastUpload extends FormFile {
  override async getFileData(): Promise<Buffer> {
    throw this.#gone();
  }

  override getInputStream(): Readable {
    throw this.#gone();
  }

  #gone(): IOException {
    return new IOException("An upload can be read only during its own request. Copy its bytes to keep them.");
  }
}

/** What forms and beans hold beside their data. Each comes back as its counterpart in the process that reads it. */
export const SERVICE_TYPES: readonly StoredType[] = [
  stored({
    name: "FormFile",
    matches: (value) => value instanceof FormFile,
    head: (file: FormFile) => [file.getFileName(), file.getContentType(), file.getFileSize()],
    create: ([name, contentType, size]) => new PastUpload({ name, contentType, size, content: Buffer.alloc(0) }),
  }),
  stored({
    name: "Logger",
    matches: (value) => "isLevelEnabled" in value && "bindings" in value && "levelVal" in value,
    head: (logger: object) => [String((logger as PinoLogger).bindings().name ?? "root")],
    create: ([name], { logs }) => logs.get(name),
  }),
  stored({
    name: "java.Logger",
    type: JavaLogger,
    head: (logger) => [logger.getName()],
    create: ([name]) => JavaLogger.getLogger(name),
  }),
  stored({ name: "ServletContext", type: ServletContext, create: (_head, { context }) => context }),
];
