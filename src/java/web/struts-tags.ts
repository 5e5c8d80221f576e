import { Globals } from "../../controller/globals.js";
import { PageText } from "../../el/page-text.js";
import { subclassable } from "../../pages/custom/subclassable.js";
import { BodyTagSupport } from "../../pages/custom/tag-support.js";
import { type Behaviour, condition, constant } from "../../pages/tags/behaviour.js";
import { CONTROL, ERROR_STYLES, EVENT_NAMES } from "../../pages/tags/html/attributes.js";
import { locks } from "../../pages/tags/html/field.js";
import { FieldName } from "../../pages/tags/html/field-name.js";
import { HTML5 } from "../../pages/tags/html/html5.js";
import { styles } from "../../pages/tags/html/styles.js";
import { attribute, isXhtml, type Piece, passed, template, voidEnd } from "../../pages/tags/html/template.js";
import { SUBJECT } from "../../pages/tags/logic/subject.js";
import { FORM_BEAN } from "../../pages/tags/struts/lookup.js";
import { loopIndex } from "../../pages/tags/struts/loop-index.js";
import { strutsTagNamed } from "../../pages/tags/struts-libraries.js";
import type { Attributes, Tag } from "../../pages/tags/tag.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { toText } from "../../values/to-text.js";
import { StringBuffer } from "../lang/string-builder.js";
import type { Unchecked } from "../language/untranslated.js";

/** Of these, some of Struts' tags had their own. */
const ALWAYS_INHERITED = ["maxlength", "multiple", "onchange", "title", "type"];
const HTML5_NAMES = Object.values(HTML5).flatMap(Object.keys);
const WRITTEN_ATTRIBUTE = /([^\s=]+)(?:="([^"]*)")?/g;

/** Struts' abstract classes, as tags that do nothing until a subclass says what. */
export const ABSTRACT_TAGS: Readonly<Record<string, Tag>> = {
  "html:baseHandler": abstractTag(
    "baseHandler",
    { ...CONTROL, ...ERROR_STYLES, readonly: { type: "boolean" } },
    constant(""),
  ),
  "logic:conditional": abstractTag(
    "conditional",
    { ...SUBJECT, role: {}, user: {} },
    condition(() => false),
  ),
};

function abstractTag(name: string, attributes: Attributes, behaviour: Behaviour<unknown>): Tag {
  return { name, description: "A base class of Struts.", attributes, prepare: () => behaviour };
}

/** The attributes that the tag has in Struts. A Java subclass may well have a `placeholder` of its own. */
export function inheritedAttributes(fullName: string, { attributes }: Tag): string[] {
  const isAdded = (name: string) => HTML5_NAMES.includes(name) && !ALWAYS_INHERITED.includes(name);
  return Object.keys(attributes).filter((name) => !(fullName.startsWith("html:") && isAdded(name)));
}

/** What Struts' fields hold before a page sets them, where the built-in tag does without. */
function initialFields(fullName: string, { attributes }: Tag): Record<string, string> {
  if (fullName === "html:errors" || fullName === "html:messages") return { name: Globals.ERROR_KEY };
  if (fullName === "bean:message") return { locale: Globals.LOCALE_KEY };
  return "errorStyle" in attributes && "name" in attributes ? { name: FORM_BEAN } : {};
}

/** A class, because an interface cannot say that they are protected. */
declare class Helpers {
  protected condition(): MaybeAsync<boolean>;
  protected prepareOtherAttributes(html: StringBuffer): MaybeAsync<void>;
  protected renderOtherAttributes(html: StringBuffer): MaybeAsync<void>;
  protected prepareAttribute(html: StringBuffer, name: string, value: unknown): void;
  protected prepareStyles(): Promise<string>;
  protected prepareEventHandlers(): Promise<string>;
  protected prepareName(): string;
  protected getElementClose(): string;
  isXhtml(): boolean;
  loopIndex(): number;
}

/** Its other members are the attributes, which differ from tag to tag. */
export type StrutsTag = BodyTagSupport & Helpers & Record<string, Unchecked>;

/** The superclass for a translated subclass of one of Struts' tags: `builtInTag`, with the helpers that Java calls. */
export function strutsTag(fullName: string): new () => StrutsTag {
  const tag = ABSTRACT_TAGS[fullName] ?? strutsTagNamed(fullName);
  const inheritance = { attributes: inheritedAttributes(fullName, tag), fields: initialFields(fullName, tag) };

  class JavaTag extends subclassable(tag, inheritance) {
    override async doStartTag(): Promise<number> {
      if (!fullName.startsWith("logic:") || this.condition === JavaTag.prototype.condition) return super.doStartTag();
      return (await this.condition()) ? BodyTagSupport.EVAL_BODY_INCLUDE : BodyTagSupport.SKIP_BODY;
    }

    async condition(): Promise<boolean> {
      return (await super.doStartTag()) !== BodyTagSupport.SKIP_BODY;
    }

    override async dynamicAttributes(): Promise<ReadonlyMap<string, PageText>> {
      const written = new StringBuffer();
      await this.prepareOtherAttributes(written);
      await this.renderOtherAttributes(written);
      const matches = written.toString().matchAll(WRITTEN_ATTRIBUTE);
      return new Map(Array.from(matches, ([, name = "", value = ""]) => [name, PageText.authored(value)]));
    }

    prepareOtherAttributes(_html: StringBuffer): MaybeAsync<void> {}

    renderOtherAttributes(_html: StringBuffer): MaybeAsync<void> {}

    prepareAttribute(html: StringBuffer, name: string, value: unknown): void {
      html.append(attribute(name, value === null ? null : toText(value)));
    }

    prepareStyles(): Promise<string> {
      return this.#render(styles({}));
    }

    prepareEventHandlers(): Promise<string> {
      return this.#render([...passed({}, EVENT_NAMES), locks({}, true)]);
    }

    prepareName(): string {
      return new FieldName<Unchecked>({}).textOf(this.pageContext, this.attributeValues());
    }

    getElementClose(): string {
      return voidEnd(this.pageContext);
    }

    isXhtml(): boolean {
      return isXhtml(this.pageContext);
    }

    loopIndex(): number {
      return loopIndex(this.pageContext);
    }

    async #render(pieces: readonly Piece<Unchecked>[]): Promise<string> {
      return template(pieces)(this.pageContext, this.attributeValues(), "");
    }
  }
  return JavaTag as unknown as new () => StrutsTag;
}
