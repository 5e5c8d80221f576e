import { posix } from "node:path";
import { TagFile } from "../custom/tag-file.js";
import { Outline } from "../read/outline.js";
import type { Site } from "../read/site.js";
import type { Tag } from "../tags/tag.js";
import { type Library, libraryOf } from "./library.js";

const EXTENSION = /\.tagx?$/;

/** The tag files of one application, each read when a page first names it. */
export class TagFiles {
  readonly #byPath = new Map<string, TagFile>();
  readonly #byTag = new Map<Tag, TagFile>();

  constructor(private readonly site: Site) {}

  at(path: string): TagFile | undefined {
    const known = this.#byPath.get(path);
    if (known) return known;
    // Its problems are reported when it is compiled.
    const outline = Outline.read(path, this.site, () => {});
    if (!outline) return undefined;
    const tagFile = new TagFile(outline);
    this.#byPath.set(path, tagFile);
    this.#byTag.set(tagFile.tag, tagFile);
    return tagFile;
  }

  defining(tag: Tag): TagFile | undefined {
    return this.#byTag.get(tag);
  }

  inFolder(folder: string): Library | undefined {
    if (!folder.startsWith("/WEB-INF/tags") || !this.site.webRoot.isFolder(folder)) return undefined;
    const files = this.site.webRoot.list(folder).filter((path) => EXTENSION.test(path));
    const paths = new Map(files.map((path) => [posix.basename(path).replace(EXTENSION, ""), path]));
    return {
      ...libraryOf({ tags: [] }),
      tagNames: [...paths.keys()],
      tag: (name) => this.at(paths.get(name) ?? "")?.tag,
    };
  }
}
