import { javascript } from "../../../validator/javascript-tag.js";
import type { TagLibrary } from "../tag.js";
import { boxes } from "./boxes.js";
import { buttons } from "./buttons.js";
import { documentTags } from "./document.js";
import { errors } from "./errors.js";
import { form } from "./form.js";
import { img } from "./img.js";
import { label } from "./label.js";
import { links } from "./links.js";
import { messages } from "./messages.js";
import { optionTags } from "./options.js";
import { select } from "./select.js";
import { textFields } from "./text-fields.js";

export const library: TagLibrary = {
  name: "html",
  description: "Forms and their fields, links, images, errors and messages.",
  tags: [
    form,
    label,
    ...textFields,
    ...boxes,
    select,
    ...optionTags,
    ...buttons,
    errors,
    messages,
    ...links,
    img,
    ...documentTags,
    javascript,
  ],
};
