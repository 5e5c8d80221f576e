import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "unreadable-java": "A Java file has a syntax error outside its methods, or syntax newer than Java 8.",
  "duplicate-class": "Two Java files declare the same class; the later one is left out.",
  "guessed-encoding": "A Java file is not UTF-8, and nothing in the project says what it is.",
  "malformed-output":
    "The translation of a file is not valid TypeScript: either the Java does not compile, or Kingpost is at fault.",
  "identity-comparison":
    "Java's == compared two strings or wrappers by identity; the translation compares their values.",
  "action-state": "An Action changes one of its fields, which Struts shared between requests and Kingpost does not.",
  "raw-output": "A page prints markup that the application built, so the expression is wrapped in raw().",
  "unsupported-database": "A JDBC URL names a database that Kingpost has no driver for.",
  "lost-override":
    "A subclass of one of Struts' tags overrides a rendering method, which Kingpost's tag does not call.",
  "renamed-method":
    "An accessor or an action's handler had to be renamed, so that requests and pages no longer find it.",
  "lost-annotation": "An annotation that registered a class or generated code has no effect.",
  "lost-interface": "A class implements an interface that is not available, so no library will call it through that.",
});

/** The migration cannot start as it was asked for. The message says what to do instead. */
export class MigrationError extends Error {
  override readonly name = "MigrationError";
}
