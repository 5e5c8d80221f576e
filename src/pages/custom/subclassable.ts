import { declareMembers } from "../../beans/declarations.js";
import { toElText } from "../../el/coerce.js";
import { plain } from "../../el/page-text.js";
import { IllegalStateException } from "../../values/exceptions.js";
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

/**
 * A classic tag class that does what a built-in tag does. A subclass may change the attributes
 * before it calls `super.doStartTag()`, and write before and after.
 */
export function subclassable(tag: Tag): new () => BuiltInTagHandler {
  const defaults = Object.entries(defaultsOf(tag)).map(([name, value]) => [name, plain(value)] as const);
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
      const written = [...new Set([...changed, ...use.written.filter((name) => Reflect.get(this, name) != null)])];
      // A tag prepares itself for the attributes that it has, and here the subclass decides those.
      const prepared = behaviours.get(use) ?? new Map<string, Behaviour<TagValues>>();
      const behaviour = prepared.get(written.join()) ?? (await tag.prepare(useWith(tag, use, written, this.#values())));
      behaviours.set(use, prepared.set(written.join(), behaviour));
      this.#run = new BehaviourRun(behaviour, this.pageContext, this.#values());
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

    /** Text that is still as the page gave it keeps its authorship. */
    #values(): TagValues {
      const escapes = this.pageContext.environment.settings.escapeOutput;
      const entries = Object.entries(tag.attributes).map(([name, { type }]) => {
        const current: unknown = Reflect.get(this, name) ?? null;
        const value = current === toElText(this.#given[name]) ? (this.#given[name] ?? current) : current;
        return [name, current === null ? null : conversionTo(type, escapes)(value)];
      });
      return { ...Object.fromEntries(entries), dynamicAttributes: new Map() };
    }
  }

  addAccessors(BuiltInTag, tag);
  return BuiltInTag as unknown as new () => BuiltInTagHandler;
}

const TYPE_NAMES = {
  string: "string",
  html: "string",
  text: "string",
  boolean: "boolean",
  int: "int",
  double: "double",
};

function addAccessors(type: new () => object, { attributes }: Tag): void {
  const accessors = Object.entries(attributes).map(([name, { type: valueType = "string" }]) => {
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
  const isConstant = ([name]: [string, unknown]) => !written.includes(name) || tag.attributes[name]?.literal;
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
