import type { Report } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";

const UNSUPPORTED_URL = /^(?![ \t]*(?:#|\/\/|\*|<!--)).*?\bjdbc:(?!sqlite:|mysql:|mariadb:|postgresql:)(\w+):/gm;

export function reportUnsupportedDatabases(source: SourceFile, report: Report): void {
  if (!source.text.includes("jdbc:")) return;
  for (const match of source.text.matchAll(UNSUPPORTED_URL)) {
    const message = `There is no driver for ${match[1]}. Move the data to PostgreSQL, MySQL, MariaDB or SQLite, and replace this URL.`;
    report(
      problems.warning("unsupported-database", source.positionAt(match.index + match[0].lastIndexOf("jdbc:")), message),
    );
  }
}
