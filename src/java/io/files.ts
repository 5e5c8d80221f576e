import * as fs from "node:fs";
import type { byte, long } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { ArrayList } from "../collections/array-list.js";
import type { List } from "../collections/list.js";
import { bufferOf, type CharsetName, encodeText } from "../lang/bytes.js";
import { IOException } from "../lang/exceptions.js";
import { File } from "./file.js";
import { onFile } from "./file-system.js";
import { FileInputStream, type InputStream } from "./input-streams.js";
import { FileOutputStream, OutputStream } from "./output-streams.js";
import { FileReader } from "./readers.js";

/** The options of `StandardOpenOption` and `StandardCopyOption`, by name. */
type Options = readonly string[];

function writeBuffer(file: File, bytes: Buffer, options: Options): File {
  const flag = (options.includes("APPEND") ? "a" : "w") + (options.includes("CREATE_NEW") ? "x" : "");
  onFile(file.getPath(), (path) => fs.writeFileSync(path, bytes, { flag }));
  return file;
}

function checkFree(target: File, options: Options): void {
  if (target.exists() && !options.includes("REPLACE_EXISTING")) throw new IOException(`${target} exists already`);
}

/** `java.nio.file.Files` */
export const Files = {
  readAllBytes: (file: File): byte[] => new FileInputStream(file).readAllBytes(),
  readString: (file: File, charset?: CharsetName): string => new FileReader(file, charset).readRest(),
  readAllLines: (file: File, charset?: CharsetName): List<string> =>
    new ArrayList(new FileReader(file, charset).lines()),
  write: (file: File, bytes: readonly byte[], ...options: Options): File => writeBuffer(file, bufferOf(bytes), options),

  writeString(file: File, text: string, charset: CharsetName, ...options: Options): File {
    return writeBuffer(file, encodeText(text, charset), options);
  },

  writeLines(file: File, lines: Iterable<unknown>, charset: CharsetName, ...options: Options): File {
    return Files.writeString(file, Array.from(lines, (line) => `${toText(line)}\n`).join(""), charset, ...options);
  },

  newOutputStream(file: File, ...options: Options): OutputStream {
    return new FileOutputStream(file, options.includes("APPEND"));
  },

  /** Returns the number of bytes. */
  transfer(source: File | InputStream, target: File | OutputStream, ...options: Options): long {
    if (target instanceof File) checkFree(target, options);
    const bytes = (source instanceof File ? new FileInputStream(source) : source).readRest();
    if (target instanceof OutputStream) target.writeBuffer(bytes);
    else writeBuffer(target, bytes, []);
    return BigInt(bytes.length);
  },

  copy(source: File, target: File, ...options: Options): File {
    Files.transfer(source, target, ...options);
    return target;
  },

  move(source: File, target: File, ...options: Options): File {
    checkFree(target, options);
    if (source.renameTo(target)) return target;
    Files.transfer(source, target, ...options);
    Files.delete(source);
    return target;
  },

  delete(file: File): void {
    if (!file.delete()) throw new IOException(`${file} could not be deleted`);
  },

  createDirectories(folder: File): File {
    onFile(folder.getPath(), (path) => fs.mkdirSync(path, { recursive: true }));
    return folder;
  },
};
