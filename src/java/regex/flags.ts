/** The flags of `java.util.regex.Pattern`. */
export const Flag = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  LITERAL: 16,
  DOTALL: 32,
  UNICODE_CASE: 64,
  UNICODE_CHARACTER_CLASS: 256,
} as const;

export const FLAG_BY_LETTER: Readonly<Record<string, number>> = {
  d: Flag.UNIX_LINES,
  i: Flag.CASE_INSENSITIVE,
  x: Flag.COMMENTS,
  m: Flag.MULTILINE,
  s: Flag.DOTALL,
  u: Flag.UNICODE_CASE,
  U: Flag.UNICODE_CHARACTER_CLASS | Flag.UNICODE_CASE,
};
