import { posix } from "node:path";
import { box } from "../../beans/convert.js";
import { builtInType } from "../../beans/java-type-names.js";
import { isScalar } from "../../beans/property-type.js";
import { coerceTo } from "../../el/coerce-to.js";
import { plain } from "../../el/page-text.js";
import { bodyKindOf, type DeclaredVariable, declaredVariable, variablesFor } from "../libraries/declarations.js";
import { type Directive, isTrue } from "../read/directive.js";
import type { Outline } from "../read/outline.js";
import { JspException } from "../runtime/exceptions.js";
import type { PageContext } from "../runtime/page-context.js";
import type { Render } from "../runtime/render.js";
import { PAGE_SCOPE } from "../runtime/scopes.js";
import type { Behaviour, Fragment, Parent } from "../tags/behaviour.js";
import type { Attribute, Attributes, Tag, TagUse, Values } from "../tags/tag.js";
import { JspFragment } from "./jsp-fragment.js";

/** The page attribute under which jsp:doBody finds the body. */
export const BODY_ATTRIBUTE = "kingpost.pages.body";

/** A recursion that awaits would never overflow the stack, and so never end. */
const MAX_DEPTH = 256;

interface SharedVariable {
  readonly inside: string;
  readonly outside: string;
  readonly scope: DeclaredVariable["scope"];
}

/** A tag written as a piece of page. Its directives declare it; its code comes later, since it may use itself. */
export class TagFile {
  readonly path: string;
  readonly tag: Tag;
  render: Render | undefined;
  readonly #attributes: readonly Directive[];
  readonly #variables: readonly DeclaredVariable[];
  readonly #dynamicName: string | undefined;

  constructor(outline: Outline) {
    const option = (name: string) => outline.named("tag").flatMap((directive) => directive.all(name))[0];
    this.path = outline.main.path;
    this.#attributes = outline.named("attribute");
    this.#variables = outline.named("variable").map((directive) => declaredVariable((name) => directive.get(name)));
    this.#dynamicName = option("dynamic-attributes");
    this.tag = {
      name: posix.parse(this.path).name,
      description: option("description") ?? "",
      attributes: Object.fromEntries(this.#attributes.map((each) => [each.get("name"), attributeOf(each)])),
      ...(this.#dynamicName && { dynamicAttributes: /./, dynamicAttributeType: "printable" }),
      body: bodyKindOf(option("body-content")),
      variables: (literals) => variablesFor(this.#variables, literals),
      prepare: (use) => this.#prepare(use),
    };
  }

  #prepare(use: TagUse): Behaviour<Values<Attributes>> {
    const given = this.#attributes.filter((directive) => use.has(directive.get("name") ?? "")).map(receiverOf);
    const variables = this.#variables.map(({ nameGiven, nameFromAttribute = "", alias, scope }) => {
      const outside = nameGiven ?? String(use.constants[nameFromAttribute]);
      return { inside: alias ?? outside, outside, scope };
    });
    const [nested, forBody, forCaller] = [
      variables.filter(({ scope }) => scope === "nested"),
      variables.filter(({ scope }) => scope !== "at-end"),
      variables.filter(({ scope }) => scope !== "nested"),
    ];

    const invoke = async (caller: PageContext, values: Values<Attributes>, body: Fragment | null, parent: Parent) => {
      const page = caller.forTagFile();
      const fragmentOf = (run: Fragment) =>
        new JspFragment(caller, () => {
          share(forBody, page, caller);
          return run(parent);
        });
      for (const { name, receive } of given) page.setAttribute(name, receive(values[name], fragmentOf));
      if (this.#dynamicName) page.setAttribute(this.#dynamicName, plainValues(values.dynamicAttributes));
      page.setAttribute(BODY_ATTRIBUTE, body && fragmentOf(body));

      const hidden = nested.map(({ outside }) => [outside, caller.findPrintable(outside, PAGE_SCOPE)] as const);
      try {
        await this.#run(page, parent);
      } finally {
        share(forCaller, page, caller);
        for (const [name, value] of hidden) caller.setAttribute(name, value);
      }
    };
    return { kind: "simple", invoke };
  }

  async #run(page: PageContext, parent: Parent): Promise<void> {
    const { rendering } = page;
    if (rendering.tagFileDepth >= MAX_DEPTH) {
      throw new JspException(`Tag files go more than ${MAX_DEPTH} deep at ${this.path}, so they run in a circle.`);
    }
    rendering.tagFileDepth++;
    try {
      await this.render?.(page, parent);
    } finally {
      rendering.tagFileDepth--;
    }
  }
}

function attributeOf(directive: Directive): Attribute {
  const fragment = isTrue(directive.get("fragment"));
  return {
    type: !fragment && /^(java\.lang\.)?String$/.test(directive.get("type") ?? "String") ? "text" : "printable",
    required: isTrue(directive.get("required")),
    literal: !isTrue(directive.get("rtexprvalue") ?? "true"),
    fragment,
  };
}

interface Receiver {
  readonly name: string;
  receive(value: unknown, fragmentOf: (run: Fragment) => JspFragment): unknown;
}

function receiverOf(directive: Directive): Receiver {
  const name = directive.get("name") ?? "";
  if (isTrue(directive.get("fragment"))) return { name, receive: (run, fragmentOf) => fragmentOf(run as Fragment) };
  const type = builtInType(directive.get("type") ?? "");
  if (type === null || !isScalar(type) || type.kind === "string") return { name, receive: (value) => value };
  return { name, receive: (value) => box(coerceTo(value, type), type) };
}

function share(variables: readonly SharedVariable[], from: PageContext, to: PageContext): void {
  for (const { inside, outside } of variables) to.setAttribute(outside, from.findPrintable(inside, PAGE_SCOPE));
}

function plainValues(values: ReadonlyMap<string, unknown>): Map<string, unknown> {
  return new Map(Array.from(values, ([name, value]) => [name, plain(value)]));
}
