import { Globals } from "../../../controller/globals.js";
import { ActionMessage, ActionMessages } from "../../../forms/action-messages.js";
import { isList } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Attributes } from "../tag.js";

export const SAVED_ERRORS = {
  name: { description: "The attribute that holds the messages; by default, the saved errors." },
  property: { description: "Only the messages of this property." },
} as const satisfies Attributes;

export const SAVED_MESSAGES = {
  ...SAVED_ERRORS,
  message: { type: "boolean", description: "Takes the saved messages instead of the errors." },
} as const satisfies Attributes;

interface Selection {
  readonly name: string | null;
  readonly property: string | null;
  readonly message?: boolean | null;
}

const NONE: readonly ActionMessage[] = [];

export function selectedMessages(page: PageContext, { name, property, message }: Selection): readonly ActionMessage[] {
  return savedMessages(page, message ? Globals.MESSAGE_KEY : name)?.get(property ?? undefined) ?? NONE;
}

export function hasErrors(page: PageContext, name: string | null, field: string | null): boolean {
  return field !== null && (savedMessages(page, name)?.size(field) ?? 0) > 0;
}

/** A key, or a list of keys, stands for global messages. */
export function savedMessages(page: PageContext, name: string | null): ActionMessages | null {
  const saved = page.findAttribute(name ?? Globals.ERROR_KEY);
  if (saved === null || saved instanceof ActionMessages) return saved;
  const keys = isList(saved) ? saved : [saved];
  const messages = new ActionMessages();
  for (const key of keys) {
    if (typeof key !== "string") {
      throw new JspException(`"${name ?? Globals.ERROR_KEY}" holds "${toText(saved)}", not messages or their keys.`);
    }
    messages.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage(key));
  }
  return messages;
}
