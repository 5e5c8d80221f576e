import type { ActionMessage } from "../../../forms/action-messages.js";
import type { PageContext } from "../../runtime/page-context.js";
import { type Cursor, loop } from "../behaviour.js";
import { BUNDLE, messageHtml, textOfSaved } from "../struts/bundles.js";
import { SAVED_MESSAGES, selectedMessages } from "../struts/saved-messages.js";
import { type Attributes, defineTag, type Values } from "../tag.js";

const MESSAGES = {
  id: { required: true, description: "Holds the text of the current message." },
  ...SAVED_MESSAGES,
  header: { refersTo: "message", description: "The message before the first." },
  footer: { refersTo: "message", description: "The one after the last." },
  ...BUNDLE,
} as const satisfies Attributes;

type Messages = Values<typeof MESSAGES>;

export const messages = defineTag({
  name: "messages",
  description: "Runs its body for each saved error or message.",
  attributes: MESSAGES,
  variables: ({ id }) => (id ? [{ name: id, scope: "nested", className: "java.lang.String" }] : []),
  prepare: () => loop({ start: (page, values: Messages) => cursorOver(selectedMessages(page, values), page, values) }),
});

function cursorOver(all: readonly ActionMessage[], page: PageContext, values: Messages): Cursor {
  const decorate = (key: string | null) => page.write((key && messageHtml(page, values, key)) ?? "");
  let index = 0;
  return {
    next() {
      const message = all[index];
      if (message === undefined) {
        if (index > 0) decorate(values.footer);
        return false;
      }
      if (index++ === 0) decorate(values.header);
      page.setAttribute(values.id, textOfSaved(page, values, message) ?? notFound(message, values));
      return true;
    },
  };
}

/** Visitors of a Struts application see these words. */
function notFound(message: ActionMessage, { bundle }: Messages): string {
  return `ERROR: Resource key "${message.getKey()}" not found in ${bundle ?? "default"} bundle`;
}
