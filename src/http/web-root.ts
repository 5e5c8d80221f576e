import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { readXml } from "../config/read-xml.js";
import type { XmlElement } from "../config/xml-element.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Resource } from "../values/resource.js";

/** A folder of the application, addressed by paths such as `/WEB-INF/web.xml` that cannot lead out of it. */
export class WebRoot {
  /** @param base The folder to which the names in reports are relative. */
  constructor(
    readonly folder: string,
    private readonly base: string = folder,
  ) {}

  /** The place on disk that a path stands for, whether or not something is there. */
  locate(path: string): string {
    return join(this.folder, posix.normalize(`/${path.replaceAll("\\", "/")}`));
  }

  nameOf(path: string): string {
    return relative(this.base, this.locate(path)).replaceAll(sep, "/");
  }

  isFile(path: string): boolean {
    return this.#stat(path)?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    return this.#stat(path)?.isDirectory() ?? false;
  }

  read(path: string): Resource | undefined {
    return this.isFile(path) ? { name: this.nameOf(path), bytes: readFileSync(this.locate(path)) } : undefined;
  }

  /** The root element; undefined if the file is missing, or is broken and has been reported. */
  readXml(path: string, report: Report): XmlElement | undefined {
    const file = this.read(path);
    const beside = (reference: string) => this.read(posix.resolve("/", posix.dirname(path), reference));
    return file && readXml(file, report, beside);
  }

  /** The paths directly in a folder, sorted. Those of folders end with a slash. */
  list(folder: string): string[] {
    if (!this.isFolder(folder)) return [];
    const paths = readdirSync(this.locate(folder), { withFileTypes: true }).map((entry) =>
      posix.join("/", folder, entry.name, entry.isDirectory() ? "/" : ""),
    );
    return paths.sort();
  }

  /** The paths of all files below a folder. */
  files(folder = "/"): string[] {
    return this.list(folder).flatMap((path) => {
      if (!path.endsWith("/")) return path;
      return path.endsWith("/node_modules/") ? [] : this.files(path);
    });
  }

  #stat(path: string): Stats | undefined {
    try {
      return statSync(this.locate(path), { throwIfNoEntry: false });
    } catch {
      // A name that is too long, holds a zero byte or leads through a file names nothing.
      return undefined;
    }
  }
}
