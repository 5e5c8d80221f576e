import type { Dialect } from "./address.js";

const BLOCK_COMMENT = /\/\*[\s\S]*?\*\//;
const LINE_COMMENT = /--[^\n]*/;
const STRING = /'[^']*'/;
const QUOTED_NAME = /"[^"]*"/;
const BACKTICKED_NAME = /`[^`]*`/;

/** What each dialect takes literally, so that a `?` or a keyword in it means nothing. */
const OPAQUE: Record<Dialect, RegExp[]> = {
  sqlite: [BLOCK_COMMENT, LINE_COMMENT, STRING, QUOTED_NAME, BACKTICKED_NAME, /\[[^\]]*\]/],
  postgres: [
    BLOCK_COMMENT,
    LINE_COMMENT,
    /\b[eE]'(?:[^'\\]|\\[\s\S]|'')*'/,
    STRING,
    QUOTED_NAME,
    /(?<![\w$])\$(?<tag>[A-Za-z_]\w*|)\$[\s\S]*?\$\k<tag>\$/,
  ],
  mysql: [BLOCK_COMMENT, /(?:--\s|#)[^\n]*/, /'(?:[^'\\]|\\[\s\S])*'/, /"(?:[^"\\]|\\[\s\S])*"/, BACKTICKED_NAME],
};

const ANY_OPAQUE = { sqlite: anyOf(OPAQUE.sqlite), postgres: anyOf(OPAQUE.postgres), mysql: anyOf(OPAQUE.mysql) };

function anyOf(patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "g");
}

/** The statement with its strings, quoted names and comments blanked out. Offsets are kept. */
export function codeOf(sql: string, dialect: Dialect): string {
  return sql.replace(ANY_OPAQUE[dialect], (opaque) => (/^(--|\/\*|#)/.test(opaque) ? " " : "'").repeat(opaque.length));
}

/** Spells `?` placeholders as the dialect does. In PostgreSQL `??` stands for the operator `?`, as in JDBC. */
export function withNativePlaceholders(sql: string, dialect: Dialect): { sql: string; count: number } {
  const code = codeOf(sql, dialect);
  if (dialect !== "postgres") return { sql, count: code.split("?").length - 1 };
  let count = 0;
  const native = sql.replace(/\?\??/g, (marks, offset: number) => {
    if (code[offset] !== "?") return marks;
    return marks === "??" ? "?" : `$${++count}`;
  });
  return { sql: native, count };
}
