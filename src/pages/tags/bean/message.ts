import { toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output } from "../behaviour.js";
import { expectAnyOf } from "../struts/alternatives.js";
import { BUNDLE, formatMessage, messageHtml, missingMessage } from "../struts/bundles.js";
import { afterLookup, BEAN_PROPERTY, type Lookup, propertyLookup } from "../struts/lookup.js";
import { type Attributes, defineTag, type Values } from "../tag.js";

const ARGUMENTS = ["arg0", "arg1", "arg2", "arg3", "arg4"] as const;
const ARGUMENT = { type: "text" } as const;

const MESSAGE = {
  key: { refersTo: "message", description: "Without it, the bean or property holds the key." },
  ...BEAN_PROPERTY,
  arg0: ARGUMENT,
  arg1: ARGUMENT,
  arg2: ARGUMENT,
  arg3: ARGUMENT,
  arg4: ARGUMENT,
  ...BUNDLE,
} as const satisfies Attributes;

type Message = Values<typeof MESSAGE>;

export const message = defineTag({
  name: "message",
  description: "Writes a message in the visitor's language.",
  attributes: MESSAGE,
  body: "empty",
  prepare(use) {
    expectAnyOf(use, ["key", "name"]);
    const argumentsOf = use.fold(ARGUMENTS, (values) => ARGUMENTS.map((name) => values[name]));
    const { key } = use.constants;
    const writeMessage = messageWriter();
    if (typeof key === "string") return output((page, values) => writeMessage(page, values, key, argumentsOf(values)));

    const lookUp = propertyLookup(use.constants);
    const keyOf: Lookup<Message> = (page, values) => values.key ?? lookUp(page, values);
    return output(
      afterLookup(keyOf, (found, page, values) => {
        if (typeof found === "string") return writeMessage(page, values, found, argumentsOf(values));
        throw new JspException(`"${values.property ?? values.name}" is ${toText(found)}, not the key of a message.`);
      }),
    );
  },
});

/** What formatting would change even without arguments. */
const PATTERN_SYNTAX = /[{']/;

function messageWriter(): (page: PageContext, values: Message, key: string, args: readonly unknown[]) => void {
  let lastPlain: string | undefined;
  return (page, values, key, args) => {
    const pattern = messageHtml(page, values, key);
    if (pattern === null) throw missingMessage(page, values, key);
    if (pattern !== lastPlain && PATTERN_SYNTAX.test(pattern)) {
      page.print(formatMessage(page, values, key, args));
    } else {
      lastPlain = pattern;
      page.write(pattern);
    }
  };
}
