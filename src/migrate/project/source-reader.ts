import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { decodeFile, isKnownCharset, sniffCharset } from "../../text/charsets.js";
import { MigrationError, problems } from "../problems.js";
import type { Layout } from "./find-layout.js";

/** Where build tools and editors keep the encoding of the sources, and last where pages give theirs. */
const DECLARATIONS: readonly { file: RegExp; encoding: RegExp }[] = [
  { file: /(^|\/)pom\.xml$/, encoding: /<(?:project\.build\.sourceEncoding|encoding)>\s*([\w-]+)/ },
  { file: /(^|\/)org\.eclipse\.core\.resources\.prefs$/, encoding: /^encoding\/<project>=([\w-]+)/m },
  { file: /(^|\/)nbproject\/project\.properties$/, encoding: /^source\.encoding=([\w-]+)/m },
  { file: /(^|\/)build\.xml$/, encoding: /<javac\b[^>]*\bencoding="([\w-]+)"/ },
  { file: /\.jsp$/, encoding: /<%@\s*page\b[^>]*(?:pageEncoding\s*=\s*["']|charset=)(?!ISO-8859-1\b)([\w-]+)/i },
];

const LAST_RESORT = "windows-1252";

/** Decodes Java files. Old projects mix encodings, so a file that is valid UTF-8 is read as that. */
export class SourceReader {
  readonly #layout: Layout;
  readonly #given: string | undefined;
  readonly #report: Report;
  #declared: { encoding: string | undefined } | undefined;

  constructor(layout: Layout, encoding: string | undefined, report: Report) {
    if (encoding !== undefined && !isKnownCharset(encoding))
      throw new MigrationError(`The encoding "${encoding}" is not known.`);
    this.#layout = layout;
    this.#given = encoding;
    this.#report = report;
  }

  read(path: string): SourceFile {
    const bytes = readFileSync(join(this.#layout.folder, path));
    const isEvident = isUtf8(bytes) || sniffCharset(bytes) !== undefined;
    const encoding = isEvident ? undefined : (this.#given ?? this.#declaredEncoding());
    const source = new SourceFile(
      path,
      decodeFile(bytes, isEvident ? undefined : (encoding ?? LAST_RESORT)).replace(/\r\n?/g, "\n"),
    );
    if (!isEvident && encoding === undefined) {
      const message = `This file was read as ${LAST_RESORT}. If that is wrong, migrate again with --encoding.`;
      this.#report(problems.warning("guessed-encoding", source.positionAt(source.text.search(/[^\0-\x7f]/)), message));
    }
    return source;
  }

  #declaredEncoding(): string | undefined {
    this.#declared ??= { encoding: findDeclaredEncoding(this.#layout) };
    return this.#declared.encoding;
  }
}

function findDeclaredEncoding({ folder, files }: Layout): string | undefined {
  for (const declaration of DECLARATIONS) {
    for (const path of files.filter((file) => declaration.file.test(file))) {
      const encoding = declaration.encoding.exec(readFileSync(join(folder, path), "latin1"))?.[1];
      if (encoding && !/^utf/i.test(encoding) && isKnownCharset(encoding)) return encoding;
    }
  }
  return undefined;
}
