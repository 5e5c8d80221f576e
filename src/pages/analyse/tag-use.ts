import type { Environment } from "../../app/environment.js";
import type { Position } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";
import type { Attributes, Tag, TagUse, Values } from "../tags/tag.js";
import { defaultsOf } from "../tags/values.js";
import type { Analysis } from "./analysis.js";
import type { AttributeValue, TagStep } from "./plan.js";

type TagValues = Values<Attributes>;

/** Its methods are bound, so that `prepare` can take them apart. */
export class Use implements TagUse {
  readonly tag: Tag;
  readonly name: string;
  readonly position: Position;
  readonly ancestors: readonly TagUse[];
  readonly constantBody: string | null;
  readonly environment: Environment;
  readonly written: readonly string[];
  readonly constants: Partial<TagValues>;
  readonly values: TagValues | null;
  readonly literals: Readonly<Record<string, string | undefined>>;
  /** What the generator needs to make the values. */
  readonly attributes: Pick<TagStep, "constants" | "computed" | "dynamic">;
  readonly #given: readonly AttributeValue[];
  readonly #analysis: Analysis;

  constructor(
    site: Pick<TagUse, "tag" | "name" | "position" | "ancestors" | "constantBody">,
    { declared, dynamic }: { declared: readonly AttributeValue[]; dynamic: readonly AttributeValue[] },
    analysis: Analysis,
  ) {
    ({ tag: this.tag, name: this.name, position: this.position } = site);
    ({ ancestors: this.ancestors, constantBody: this.constantBody } = site);
    this.environment = analysis.environment;
    this.#analysis = analysis;
    this.#given = [...declared, ...dynamic];
    this.written = this.#given.map(({ name }) => name);
    this.literals = Object.fromEntries(
      declared.flatMap(({ name, source }) => (source.kind === "constant" ? [[name, source.text]] : [])),
    );

    const computed = declared.filter(isComputed);
    const isDynamicComputed = dynamic.some(isComputed);
    // Unlike a spread, this gives all uses of a tag one hidden class, which keeps the tag's hooks fast.
    const constants = Object.fromEntries([
      ...Object.entries(defaultsOf(this.tag)),
      ...declared.map(constantEntry),
      ["dynamicAttributes", new Map(dynamic.map(constantEntry))],
    ]) as TagValues;
    const unknown = [...computed.map(({ name }) => name), ...(isDynamicComputed ? ["dynamicAttributes"] : [])];
    this.attributes = { constants, computed, dynamic: isDynamicComputed ? dynamic : [] };
    this.values = unknown.length === 0 ? constants : null;
    this.constants = Object.fromEntries(Object.entries(constants).filter(([name]) => !unknown.includes(name)));
  }

  readonly has = (attribute: string): boolean => this.written.includes(attribute);

  readonly isScript = (attribute: string): boolean => this.#find(attribute)?.source.kind === "script";

  readonly fold = <Name extends string, T>(
    names: readonly Name[],
    derive: (values: Pick<TagValues, Name>) => T,
  ): ((values: TagValues) => T) => {
    if (!names.every((name) => Object.hasOwn(this.constants, name))) return derive;
    const result = derive(this.attributes.constants as TagValues);
    return () => result;
  };

  readonly report = (message: string, attribute?: string): void => {
    const at = this.#find(attribute)?.at;
    this.#analysis.report(problems.error(at ? "bad-tag-attribute" : "misused-tag", at ?? this.position, message));
  };

  #find(attribute: string | undefined): AttributeValue | undefined {
    return this.#given.find(({ name }) => name === attribute);
  }
}

function isComputed({ source }: AttributeValue): boolean {
  return source.kind !== "constant";
}

function constantEntry({ name, source }: AttributeValue): [string, unknown] {
  return [name, source.kind === "constant" ? source.value : null];
}
