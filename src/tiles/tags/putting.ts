import { PageText } from "../../el/page-text.js";
import { JspException } from "../../pages/runtime/exceptions.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { type Behaviour, capture, output, StateKey, wrap } from "../../pages/tags/behaviour.js";
import { type Attributes, defineTag, type TagUse, type Values } from "../../pages/tags/tag.js";
import { andThen } from "../../values/maybe-async.js";
import { ATTRIBUTE_TYPES, TypedAttribute, visibleValue } from "../typed-attribute.js";
import { BEAN_ATTRIBUTES, beanValue, isAllowed, ROLE } from "./lookup.js";

/** What a tag offers to the tiles:put, tiles:putList and tiles:add tags in its body. */
export interface Receiver {
  /** A list takes no notice of the name. */
  put(name: string, value: unknown): void;
}

const RECEIVER = new StateKey<Receiver>("tiles:insert, tiles:definition or tiles:putList");

/** The key under which a tag provides its own kind of receiver. */
export function receiverKey<State extends Receiver>(): StateKey<State> {
  return RECEIVER as StateKey<State>;
}

const VALUE_ATTRIBUTES = {
  value: { type: "printable", description: "The value. Without it or a bean, the body is the value." },
  content: { type: "printable", description: "The same as value." },
  type: {
    oneOf: [...ATTRIBUTE_TYPES.keys()],
    description: "Whether inserting it writes text, a page or a definition.",
  },
  direct: { description: 'true means type="string", and false type="page".' },
  ...BEAN_ATTRIBUTES,
  role: ROLE,
} as const satisfies Attributes;

type Putting = Values<typeof VALUE_ATTRIBUTES> & { readonly name?: string | null };

export const put = defineTag({
  name: "put",
  description: "Gives an attribute to the tile or the definition around it.",
  attributes: { name: { required: true }, ...VALUE_ATTRIBUTES },
  prepare: putValue,
});

export const add = defineTag({
  name: "add",
  description: "Adds an element to the tiles:putList around it.",
  attributes: VALUE_ATTRIBUTES,
  prepare: putValue,
});

interface OpenList extends Receiver {
  readonly items: unknown[];
  readonly outer: Receiver;
}

export const putList = defineTag({
  name: "putList",
  description: "Gives a list to the tile, the definition or the list around it.",
  attributes: { name: { required: true } },
  prepare: () =>
    wrap<{ readonly name: string }, OpenList>({
      provides: receiverKey(),
      open(page) {
        const items: unknown[] = [];
        return {
          items,
          outer: receiverOf(page),
          put: (_name: string, value: unknown) => void items.push(visibleValue(value)),
        };
      },
      close: (_page, { name }, { outer, items }) => outer.put(name, items),
    }),
});

function putValue<V extends Putting>(use: TagUse<V>): Behaviour<V> {
  if (use.constantBody === "") return output((page, values) => deliver(page, values, ""));
  return capture({
    open: (_page, values) => (values.value ?? values.content ?? values.beanName) === null,
    runsBody: (needsBody) => needsBody,
    close: (page, values, _body, _state, content) => deliver(page, values, content.toPageText()),
  });
}

function deliver(page: PageContext, values: Putting, body: unknown): void | Promise<void> {
  const { name, beanName, beanProperty, beanScope, role } = values;
  if (!isAllowed(page, role)) return;
  const receive = (value: unknown): void => receiverOf(page).put(name ?? "", value);
  const given = values.value ?? values.content;
  // As in Struts, a value from a bean keeps the type that it has.
  if (given === null && beanName !== null) return andThen(beanValue(page, beanName, beanProperty, beanScope), receive);
  receive(typed(given ?? body, values));
}

function typed(value: unknown, { type, direct }: Putting): unknown {
  if (value instanceof TypedAttribute || (type ?? direct) === null) return value;
  const name = type ?? (direct?.toLowerCase() === "true" ? "string" : "page");
  const known = ATTRIBUTE_TYPES.get(name.toLowerCase());
  if (known === undefined) throw new JspException(`There is no type "${name}". Use string, page or definition.`);
  return new TypedAttribute(known, PageText.of(value));
}

function receiverOf(page: PageContext): Receiver {
  const receiver = page.enclosing(RECEIVER);
  if (receiver === null) throw new JspException(`This tag belongs in ${RECEIVER.description}.`);
  return receiver;
}
