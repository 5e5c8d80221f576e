import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as paths from "node:path";
import { currentEnvironment } from "../../app/environment.js";
import { hashOfText } from "../../values/hash-code.js";
import type { int, long } from "../../values/java-types.js";
import { compareText } from "../lang/objects.js";
import { onFile, orElse, succeeds } from "./file-system.js";

export type FilenameFilter = (folder: File, name: string) => boolean;
export type FileFilter = (file: File) => boolean;

/** `java.io.File`, which also stands for `java.nio.file.Path`. Its calls block, as Java's do. */
export class File {
  static readonly separator = paths.sep;
  static readonly pathSeparator = paths.delimiter;

  private readonly location: string;

  constructor(first: File | string | null, ...more: (File | string)[]) {
    const parts = first === null && more.length > 0 ? more : [first as File | string, ...more];
    const joined = parts.map((part) => part.toString()).join("/");
    this.location = joined.replace(/\/+/g, "/").replace(/(?<=.)\/$/, "");
  }

  static createTempFile(prefix: string, suffix: string | null, folder: File | null = null): File {
    const name = paths.basename(`${prefix}${randomBytes(8).readBigUInt64BE()}${suffix ?? ".tmp"}`);
    const file = new File(folder ?? tmpdir(), name);
    onFile(file.location, (path) => fs.writeFileSync(path, "", { flag: "wx", mode: 0o600 }));
    return file;
  }

  getPath(): string {
    return this.location;
  }

  getName(): string {
    return paths.basename(this.location);
  }

  getParent(): string | null {
    return this.location.length > 1 && this.location.includes("/") ? paths.dirname(this.location) : null;
  }

  getParentFile(): File | null {
    const parent = this.getParent();
    return parent === null ? null : new File(parent);
  }

  isAbsolute(): boolean {
    return paths.isAbsolute(this.location);
  }

  getAbsolutePath(): string {
    return new File(process.cwd()).resolve(this).location;
  }

  getAbsoluteFile(): File {
    return new File(this.getAbsolutePath());
  }

  /** Follows the links in as much of the path as exists. */
  getCanonicalPath(): string {
    const real = orElse(null, () => fs.realpathSync.native(this.location));
    const parent = this.getAbsoluteFile().getParentFile();
    return real ?? paths.resolve(parent?.getCanonicalPath() ?? "/", this.getName());
  }

  getCanonicalFile(): File {
    return new File(this.getCanonicalPath());
  }

  resolve(other: File | string): File {
    return paths.isAbsolute(other.toString()) ? new File(other) : new File(this, other);
  }

  normalize(): File {
    return new File(paths.normalize(this.location));
  }

  /** Compares whole names, so `/data2` does not start with `/data`. */
  startsWith(other: File | string): boolean {
    return `${this.location}/`.startsWith(new File(other).location.replace(/\/?$/, "/"));
  }

  exists(): boolean {
    return this.stat() !== undefined;
  }

  isFile(): boolean {
    return this.stat()?.isFile() ?? false;
  }

  isDirectory(): boolean {
    return this.stat()?.isDirectory() ?? false;
  }

  isHidden(): boolean {
    return this.getName().startsWith(".");
  }

  canRead(): boolean {
    return succeeds(() => fs.accessSync(this.location, fs.constants.R_OK));
  }

  canWrite(): boolean {
    return succeeds(() => fs.accessSync(this.location, fs.constants.W_OK));
  }

  length(): long {
    return BigInt(this.stat()?.size ?? 0);
  }

  lastModified(): long {
    return BigInt(Math.floor(this.stat()?.mtimeMs ?? 0));
  }

  setLastModified(time: long): boolean {
    return succeeds(() => fs.utimesSync(this.location, new Date(), new Date(Number(time))));
  }

  list(accepts: FilenameFilter | null = null): string[] | null {
    const names = orElse(null, () => fs.readdirSync(this.location));
    return names?.filter((name) => accepts?.(this, name) ?? true) ?? null;
  }

  listFiles(accepts: FilenameFilter | null = null): File[] | null {
    return this.list(accepts)?.map((name) => new File(this, name)) ?? null;
  }

  listFilesThat(accepts: FileFilter): File[] | null {
    return this.listFiles()?.filter((file) => accepts(file)) ?? null;
  }

  createNewFile(): boolean {
    if (this.exists()) return false;
    onFile(this.location, (path) => fs.writeFileSync(path, "", { flag: "wx" }));
    return true;
  }

  mkdir(): boolean {
    return succeeds(() => fs.mkdirSync(this.location));
  }

  mkdirs(): boolean {
    return !this.exists() && succeeds(() => fs.mkdirSync(this.location, { recursive: true }));
  }

  renameTo({ location }: File): boolean {
    return succeeds(() => fs.renameSync(this.location, location));
  }

  delete(): boolean {
    return succeeds(() => fs.unlinkSync(this.location)) || succeeds(() => fs.rmdirSync(this.location));
  }

  /** The file is deleted when the application closes. */
  deleteOnExit(): void {
    const remove = (): void => void this.delete();
    const environment = currentEnvironment();
    if (environment) environment.onClose(remove);
    else process.once("exit", remove);
  }

  compareTo(other: File): int {
    return compareText(this.location, other.location);
  }

  equals(other: unknown): boolean {
    return other instanceof File && other.location === this.location;
  }

  hashCode(): int {
    return hashOfText(this.location) ^ 1234321;
  }

  toString(): string {
    return this.location;
  }

  private stat(): fs.Stats | undefined {
    return orElse(undefined, () => fs.statSync(this.location, { throwIfNoEntry: false }));
  }
}
