import { library as bean } from "../bean/index.js";
import { library as html } from "../html/index.js";
import { library as logic } from "../logic/index.js";
import type { TagLibrary } from "../tag.js";
import { type Adjustment, BEAN, LINK, OPTIONS, PROPERTY } from "./adjustments.js";
import { nestedForm } from "./derive.js";
import { parents } from "./parents.js";

const DERIVED: readonly [TagLibrary, Adjustment, readonly string[]][] = [
  [bean, BEAN, ["write", "message", "define", "size"]],
  [html, BEAN, ["text", "password", "hidden", "file", "textarea", "checkbox", "radio", "multibox", "label"]],
  [html, BEAN, ["select", "optionsCollection", "img"]],
  [html, OPTIONS, ["options"]],
  [html, LINK, ["link"]],
  [html, PROPERTY, ["submit", "image", "errors", "messages"]],
  [logic, BEAN, ["equal", "notEqual", "lessThan", "lessEqual", "greaterThan", "greaterEqual"]],
  [logic, BEAN, ["empty", "notEmpty", "present", "notPresent", "match", "notMatch"]],
  [logic, PROPERTY, ["messagesPresent", "messagesNotPresent"]],
];

const derived = DERIVED.flatMap(([{ name, tags }, adjustment, names]) =>
  tags.filter((tag) => names.includes(tag.name)).map((tag) => nestedForm(tag, name, adjustment)),
);

export const library: TagLibrary = {
  name: "nested",
  description: "The other libraries' tags, with paths that go on from those of the tags around them.",
  tags: [...parents, ...derived],
};
