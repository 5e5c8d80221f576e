import type { Environment } from "../../app/environment.js";
import type { Position } from "../../diagnostics/source-file.js";
import type { PageText } from "../../el/page-text.js";
import type { ElFunction, ValueType, ValueTypes } from "../../el/value-types.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import type { Behaviour } from "./behaviour.js";

export interface TagLibrary {
  /** The customary prefix. */
  readonly name: string;
  readonly description: string;
  readonly tags: readonly Tag[];
  readonly functions?: readonly ElFunction[];
}

/** A tag says what it takes and what it does. The compiler checks its uses and writes their code. */
export interface Tag<Declared extends Attributes = Attributes> {
  readonly name: string;
  /** One line, for the tag reference. */
  readonly description: string;
  readonly attributes: Declared;
  /** Undeclared attributes that are accepted too, such as `/^(data|aria)-/`. */
  readonly dynamicAttributes?: RegExp;
  /** Their type, where it is not `text`. */
  readonly dynamicAttributeType?: ValueType;
  /** Whether a body is a mistake (`empty`) or unparsed text (`tagdependent`). By default it is part of the page. */
  readonly body?: "empty" | "jsp" | "scriptless" | "tagdependent";
  /** The page attributes that scriptlets see as variables, given the attributes that were written as plain text. */
  variables?(literals: Readonly<Record<string, string | undefined>>): readonly ScriptingVariable[];
  /** The application's class that names further variables, once it is loaded. */
  readonly extraInfoClass?: string | undefined;
  /** Runs once for each use of the tag, when its page loads. */
  prepare(use: TagUse<Values<Declared>>): MaybeAsync<Behaviour<Values<Declared>>>;
}

export type Attributes = Readonly<Record<string, Attribute>>;

export interface Attribute {
  /** `string` unless stated. */
  readonly type?: ValueType;
  readonly required?: boolean;
  /** Converted like text that the author wrote. */
  readonly default?: string | number | boolean;
  /** Takes no expression. */
  readonly literal?: boolean;
  /** Its value is a `Fragment`, given by jsp:attribute. */
  readonly fragment?: boolean;
  /** The only values that plain text may have, in any case. */
  readonly oneOf?: readonly string[];
  /** What the value names, so that `kingpost check` can look for it. */
  readonly refersTo?: Reference;
  readonly description?: string;
}

export type Reference = "message" | "bundle" | "action" | "forward" | "page" | "form-property" | "definition" | "class";

export interface ScriptingVariable {
  readonly name: string;
  /** Within the body, from the start tag on, or after the end tag. */
  readonly scope: "nested" | "at-begin" | "at-end";
  /** Its class in Java, which the translator needs. */
  readonly className: string;
  /** False if a scriptlet declares it, and the tag only assigns to it. */
  readonly declare?: boolean;
}

/** What hooks are given: every declared attribute, converted. One that was left out is its default, or null. */
export type Values<Declared extends Attributes> = {
  readonly [Name in keyof Declared]: ValueOf<Declared[Name]>;
} & DynamicValues;

export interface DynamicValues {
  /** In the order in which they were written. */
  readonly dynamicAttributes: ReadonlyMap<string, PageText>;
}

type ValueOf<Declared extends Attribute> =
  | ("type" extends keyof Declared ? ValueTypes[NonNullable<Declared["type"]>] : string)
  | (Declared extends { required: true } | { default: unknown } ? never : null);

/** One place where a page uses a tag. */
export interface TagUse<V = Values<Attributes>> {
  readonly tag: Tag;
  /** As it was written: `html:text`. */
  readonly name: string;
  readonly position: Position;
  readonly environment: Environment;
  /** The tags around this one in the same page, nearest first. */
  readonly ancestors: readonly TagUse[];
  /** The values that are known already. One that is computed for each request is undefined. */
  readonly constants: Partial<V>;
  /** All the values, if none is computed. */
  readonly values: V | null;
  /** The body, if it is nothing but text: "" where there is none, and null where it has to run. */
  readonly constantBody: string | null;
  /** The names of the attributes that the author wrote. */
  readonly written: readonly string[];
  /** Whether the author wrote the attribute. */
  has(attribute: keyof V & string): boolean;
  /** Whether the attribute's value is `<%= … %>`. */
  isScript(attribute: keyof V & string): boolean;
  /** Works something out now if these attributes are constant, and otherwise each time it is asked for. */
  fold<Name extends keyof V & string, T>(
    names: readonly Name[],
    derive: (values: Pick<V, Name>) => T,
  ): (values: V) => T;
  /** Reports a mistake at the tag, or at one of its attributes. The page will not run. */
  report(message: string, attribute?: keyof V & string): void;
}

export function defineTag<const Declared extends Attributes>(tag: Tag<Declared>): Tag {
  return tag as unknown as Tag;
}
