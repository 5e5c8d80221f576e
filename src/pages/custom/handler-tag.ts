import type { ClassReference } from "../../config/web-config.js";
import { plain } from "../../el/page-text.js";
import { constructed } from "../../values/construction.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { requireClass } from "../libraries/require-class.js";
import type { PageContext } from "../runtime/page-context.js";
import type { Behaviour, Parent } from "../tags/behaviour.js";
import type { Attributes, Tag, TagUse, Values } from "../tags/tag.js";
import { attributeSetter } from "./attribute-setter.js";
import { BEGIN_USE, type ClassicHandler, HandlerRun } from "./classic-run.js";
import { JspFragment } from "./jsp-fragment.js";
import { scriptingVariableOf, TagData, TagExtraInfo } from "./tag-extra-info.js";
import type { JspTag, SimpleTagSupport } from "./tag-support.js";

export interface HandlerDeclaration extends Pick<Tag, "name" | "description" | "attributes" | "body" | "variables"> {
  readonly handler: ClassReference;
  readonly extraInfoClass: string | undefined;
  readonly takesDynamicAttributes: boolean;
}

type TagValues = Values<Attributes>;

/** A tag that one of the application's classes carries out. The class is loaded when a page first uses the tag. */
export function handlerTag(declaration: HandlerDeclaration): Tag {
  const { handler, extraInfoClass, takesDynamicAttributes, ...shape } = declaration;
  let extraInfo = new TagExtraInfo();
  return {
    ...shape,
    extraInfoClass,
    ...(takesDynamicAttributes && { dynamicAttributes: /./, dynamicAttributeType: "object" }),
    variables(literals) {
      const extra = extraInfo.getVariableInfo(new TagData(new Map(Object.entries(literals)))) ?? [];
      return [...(shape.variables?.(literals) ?? []), ...Array.from(extra, scriptingVariableOf)];
    },
    async prepare(use) {
      const type = await requireClass<object>(handler, use.environment);
      // Struts' own classes of this kind describe what the page has to declare for Java, and are not needed.
      if (extraInfoClass && !extraInfoClass.startsWith("org.apache.")) {
        const reference = { ...handler, className: extraInfoClass };
        extraInfo = new (await requireClass<TagExtraInfo>(reference, use.environment))();
        if (!extraInfo.isValid(dataOf(use))) use.report(`${extraInfoClass} refuses the attributes of <${use.name}>.`);
      }
      if ("doTag" in type.prototype) return simpleBehaviour(type as new () => SimpleTagSupport, use);
      if ("doStartTag" in type.prototype) return classicBehaviour(type as new () => ClassicHandler, use);
      throw new Error(`${handler.className} must extend TagSupport, BodyTagSupport or SimpleTagSupport.`);
    },
  };
}

function dataOf({ tag, constants, has }: TagUse): TagData {
  const written = Object.keys(tag.attributes).filter(has);
  return new TagData(new Map(written.map((name) => [name, plain(constants[name] ?? TagData.REQUEST_TIME_VALUE)])));
}

function classicBehaviour(type: new () => ClassicHandler, use: TagUse): Behaviour<TagValues> {
  const setAttributes = attributeSetter(type, use);
  const start = (page: PageContext, values: TagValues, parent: Parent): MaybeAsync<HandlerRun> =>
    andThen(constructed(new type()), (handler) => {
      handler.setPageContext(page);
      handler.setParent(parent as JspTag | null);
      handler[BEGIN_USE]?.(use, values);
      return andThen(
        setAttributes(handler, page, values),
        () => new HandlerRun(handler, page, use.constantBody !== ""),
      );
    });
  return { kind: "classic", start };
}

function simpleBehaviour(type: new () => SimpleTagSupport, use: TagUse): Behaviour<TagValues> {
  const setAttributes = attributeSetter(type, use);
  return {
    kind: "simple",
    invoke: (page, values, body, parent) =>
      andThen(constructed(new type()), (handler) => {
        handler.setJspContext(page);
        if (parent) handler.setParent(parent as JspTag);
        if (body) handler.setJspBody(new JspFragment(page, () => body(handler)));
        return andThen(setAttributes(handler, page, values), () => handler.doTag());
      }),
  };
}
