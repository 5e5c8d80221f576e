import { declareMembers } from "../../beans/declarations.js";
import { toElText } from "../../el/coerce.js";
import { type PageText, plain } from "../../el/page-text.js";
import { IllegalStateException } from "../../values/exceptions.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { JspException } from "../runtime/exceptions.js";
import type { Behaviour } from "../tags/behaviour.js";
import type { Attributes, Tag, TagUse, Values } from "../tags/tag.js";
import { conversionTo, defaultsOf } from "../tags/values.js";
import { BehaviourRun } from "./behaviour-run.js";
import { BEGIN_USE, END_USE } from "./classic-run.js";
import { BodyTag, BodyTagSupport } from "./tag-support.js";

type TagValues = Values<Attributes>;

/** Each attribute is a field, with a getter and a setter as in Java. */
export type BuiltInTagHandler = BodyTagSupport & {
  [getter: `get${string}`]: () => unknown;
  [setter: `set${string}`]: (value: unknown) => void;
};

interface Extensible {
  /** Further attributes for the tag's element. */
  dynamicAttributes(): MaybeAsync<ReadonlyMap<string, PageText>>;
  attributeValues(): TagValues;
}

interface Inheritance {
  /** The attributes that the class has. The tag's others keep their defaults. */
  readonly attributes: readonly string[];
  /** What a field shows while its attribute is left out. */
  readonly fields: Readonly<Record<string, string>>;
}

/**
 * A classic tag class that does what a built-in tag does. A subclass may change the attributes
 * before it calls `super.doStartTag()`, and write before and after.
 */
export function subclassable(
  tag: Tag,
  { attributes, fields }: Inheritance = { attributes: Object.keys(tag.attributes), fields: {} },
): new () => BuiltInTagHandler & Extensible {
  const unset = defaultsOf(tag);
  const defaults = attributes.map((name) => [name, fields[name] ?? plain(unset[name])] as const);
  const behaviours = new WeakMap<TagUse, Map<string, Behaviour<TagValues>>>();

  class BuiltInTag extends BodyTagSupport {
    #use: TagUse | undefined;
    #given: Partial<TagValues> = {};
    #run: BehaviourRun | undefined;

    constructor() {
      super();
      for (const [name, value] of defaults) Reflect.set(this, name, value);
    }

    override async doStartTag(): Promise<number> {
      const use = this.#use;
      if (!use) throw new IllegalStateException(`A subclass of the ${tag.name} tag can only be run by a page.`);
      const changed = defaults.filter(([name, value]) => Reflect.get(this, name) !== value).map(([name]) => name);
      const given = use.written.filter((name) => attributes.includes(name) && Reflect.get(this, name) != null);
      const written = [...new Set([...changed, ...given])];
      const values = { ...this.attributeValues(), dynamicAttributes: await this.dynamicAttributes() };
      // A tag prepares itself for the attributes that it has, and here the subclass decides those.
      const prepared = behaviours.get(use) ?? new Map<string, Behaviour<TagValues>>();
      const behaviour = prepared.get(written.join()) ?? (await tag.prepare(useWith(tag, use, written, values)));
      behaviours.set(use, prepared.set(written.join(), behaviour));
      this.#run = new BehaviourRun(behaviour, this.pageContext, values);
      return this.#run.start();
    }

    override async doAfterBody(): Promise<number> {
      return (await this.#run?.again()) ? BodyTag.EVAL_BODY_AGAIN : BodyTag.SKIP_BODY;
    }

    override async doEndTag(): Promise<number> {
      return (await this.#run?.end(this.bodyContent)) ?? BodyTag.EVAL_PAGE;
    }

    [BEGIN_USE](use: TagUse, values: TagValues): void {
      this.#use = use;
      this.#given = values;
    }

    [END_USE](): void {
      this.#run?.release();
    }

    dynamicAttributes(): MaybeAsync<ReadonlyMap<string, PageText>> {
      return new Map();
    }

    /** Text that is still as the page gave it keeps its authorship. */
    attributeValues(): TagValues {
      const escapes = this.pageContext.environment.settings.escapeOutput;
      const entries = attributes.map((name) => {
        const current: unknown = Reflect.get(this, name) ?? null;
        if (current === fields[name]) return [name, null];
        const value = current === toElText(this.#given[name]) ? (this.#given[name] ?? current) : current;
        return [name, current === null ? null : conversionTo(tag.attributes[name]?.type, escapes)(value)];
      });
      return { ...unset, ...Object.fromEntries(entries), dynamicAttributes: new Map() };
    }
  }

  addAccessors(BuiltInTag, tag, attributes);
  return BuiltInTag as unknown as new () => BuiltInTagHandler & Extensible;
}

const TYPE_NAMES = {
  string: "string",
  html: "string",
  text: "string",
  boolean: "boolean",
  int: "int",
  double: "double",
};

function addAccessors(type: new () => object, { attributes }: Tag, names: readonly string[]): void {
  const accessors = names.map((name) => {
    const valueType = attributes[name]?.type ?? "string";
    const suffix = name.charAt(0).toUpperCase() + name.slice(1);
    const annotation = { name: Reflect.get(TYPE_NAMES, valueType) ?? "unknown", nullable: true };
    return { name, suffix, annotation };
  });
  for (const { name, suffix } of accessors) {
    function get(this: object): unknown {
      return Reflect.get(this, name);
    }
    function set(this: object, value: unknown): void {
      Reflect.set(this, name, value);
    }
    Object.assign(type.prototype, { [`get${suffix}`]: get, [`is${suffix}`]: get, [`set${suffix}`]: set });
  }
  declareMembers(type, () =>
    accessors.flatMap(({ suffix, annotation }) => [
      { name: `get${suffix}`, kind: "method", type: annotation, parameters: [] },
      { name: `set${suffix}`, kind: "method", parameters: [annotation] },
    ]),
  );
}

/** The page's use of the subclass, as a use of the built-in tag in which every attribute is computed. */
function useWith(tag: Tag, use: TagUse, written: readonly string[], sample: TagValues): TagUse {
  const isConstant = ([name]: [string, unknown]) =>
    name !== "dynamicAttributes" && (!written.includes(name) || tag.attributes[name]?.literal);
  return {
    ...use,
    tag,
    written,
    constants: Object.fromEntries(Object.entries(sample).filter(isConstant)),
    values: null,
    has: (name) => written.includes(name),
    fold: (_, derive) => derive,
    report(message) {
      throw new JspException(message);
    },
  };
}
