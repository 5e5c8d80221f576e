import { posix } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position, SourceFile } from "../../diagnostics/source-file.js";
import type { DirectiveNode } from "../parse/nodes.js";
import { unquote } from "../parse/quoting.js";
import { problems } from "../problems.js";

interface Grammar {
  readonly only?: "page" | "tag file";
  readonly required?: string;
  readonly attributes: string;
}

const SHARED = "language import pageEncoding isELIgnored deferredSyntaxAllowedAsLiteral trimDirectiveWhitespaces";
const DESCRIPTIVE = "description display-name small-icon large-icon example";
const DEFERRED = "deferredValue deferredValueType deferredMethod deferredMethodSignature";

const GRAMMARS = new Map<string, Grammar>(
  Object.entries({
    page: {
      only: "page",
      attributes: `${SHARED} contentType session errorPage isErrorPage buffer autoFlush isThreadSafe info`,
    },
    include: { required: "file", attributes: "file" },
    taglib: { required: "prefix", attributes: "prefix uri tagdir" },
    tag: { only: "tag file", attributes: `${SHARED} ${DESCRIPTIVE} body-content dynamic-attributes` },
    attribute: {
      only: "tag file",
      required: "name",
      attributes: `name required fragment rtexprvalue type description ${DEFERRED}`,
    },
    variable: {
      only: "tag file",
      attributes: "name-given name-from-attribute alias variable-class declare scope description",
    },
  }),
);

const FLAGS = /^(is[A-Z]\w+|session|autoFlush|trimDirectiveWhitespaces|required|fragment|rtexprvalue|declare)$/;

/** A directive, with the file in which it stands. */
export class Directive {
  readonly name: string;

  constructor(
    readonly node: DirectiveNode,
    readonly path: string,
    private readonly source: SourceFile,
  ) {
    this.name = node.name;
  }

  get(attribute: string): string | undefined {
    return this.all(attribute)[0];
  }

  all(attribute: string): string[] {
    return this.node.attributes.filter(({ name }) => name === attribute).map(({ raw }) => unquote(raw));
  }

  positionOf(attribute?: string): Position {
    const { start } = this.node.attributes.find(({ name }) => name === attribute) ?? this.node;
    return this.source.positionAt(start);
  }

  /** A path from the web root, for one that may be relative to this directive's file. */
  resolve(path: string): string {
    return posix.resolve(posix.dirname(this.path), path.trim());
  }

  check(place: "page" | "tag file", report: Report): void {
    const fail = (message: string, attribute?: string) =>
      report(problems.error("bad-directive", this.positionOf(attribute), message));
    const grammar = GRAMMARS.get(this.name);
    if (!grammar) {
      fail(`There is no directive "${this.name}".${didYouMean(this.name, GRAMMARS.keys())}`);
      return;
    }
    const { only = place, required } = grammar;
    if (only !== place) fail(`The ${this.name} directive belongs in a ${only}.`);
    if (required && this.get(required) === undefined) fail(`The ${this.name} directive needs "${required}".`);
    const known = grammar.attributes.split(" ");
    for (const { name, raw } of this.node.attributes) {
      if (!known.includes(name)) fail(`The ${this.name} directive has no "${name}".${didYouMean(name, known)}`, name);
      else if (FLAGS.test(name) && !/^(true|false|yes|no)$/i.test(raw)) fail(`"${name}" must be true or false.`, name);
    }
  }
}

/** How directives and TLDs spell truth. */
export function isTrue(text: string | undefined): boolean {
  return /^(true|yes)$/i.test(text ?? "");
}
