import { rmSync } from "node:fs";
import type { int } from "../../values/java-types.js";
import type { File } from "../io/file.js";
import { onFile, succeeds } from "../io/file-system.js";
import { Files } from "../io/files.js";
import type { InputStream } from "../io/input-streams.js";
import type { OutputStream } from "../io/output-streams.js";
import type { Reader } from "../io/readers.js";
import type { Writer } from "../io/writers.js";

type Text = string | null;

export const IOUtils = {
  copy: (source: InputStream, target: OutputStream): int => Number(Files.transfer(source, target)),

  copyText(source: Reader, target: Writer): int {
    const text = source.readRest();
    target.write(text);
    return text.length;
  },

  closeQuietly(resource: { close(): void } | null): void {
    succeeds(() => resource?.close());
  },
};

export const FileUtils = {
  /** commons-io makes the folders of a file that it writes. */
  withFolders(file: File): File {
    file.getParentFile()?.mkdirs();
    return file;
  },

  copyFileToDirectory(file: File, folder: File): void {
    Files.copy(file, Files.createDirectories(folder).resolve(file.getName()), "REPLACE_EXISTING");
  },

  forceDelete(file: File): void {
    onFile(file.getPath(), (path) => rmSync(path, { recursive: true }));
  },

  deleteDirectory(folder: File): void {
    if (folder.exists()) FileUtils.forceDelete(folder);
  },

  deleteQuietly: (file: File | null): boolean => file !== null && succeeds(() => FileUtils.forceDelete(file)),
};

export const FilenameUtils = {
  getName: (path: Text): Text => path?.split(/[/\\]/).at(-1) ?? null,
  getBaseName: (path: Text): Text => FilenameUtils.removeExtension(FilenameUtils.getName(path)),
  getExtension: (path: Text): Text => path && (/\.([^./\\]*)$/.exec(path)?.[1] ?? ""),
  removeExtension: (path: Text): Text => path?.replace(/\.[^./\\]*$/, "") ?? null,
};
