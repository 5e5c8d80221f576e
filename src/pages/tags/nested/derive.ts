import { andThen } from "../../../values/maybe-async.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Behaviour } from "../behaviour.js";
import type { Attributes, Tag, TagUse, Values } from "../tag.js";
import type { Adjustment, Paths } from "./adjustments.js";
import { nestingOf } from "./nesting.js";

type TagValues = Values<Attributes>;

/** The nested form of a plain tag: the same tag, given paths that go on from the current nesting. */
export function nestedForm(plain: Tag, libraryName: string, adjustment: Adjustment): Tag {
  const adjust = (page: PageContext, values: TagValues): TagValues => {
    const changes = adjustment.apply(nestingOf(page), values as TagValues & Paths);
    return changes === null ? values : ({ ...values, ...changes } as TagValues);
  };
  const { name } = plain.attributes;
  return {
    ...plain,
    description: `As ${libraryName}:${plain.name}, from the current nesting.`,
    attributes: {
      ...plain.attributes,
      ...(name && { name: { ...name, required: false } }),
      ...unreferring(plain.attributes),
    },
    prepare: (use) =>
      andThen(plain.prepare(withUnknown(use, adjustment.attributes)), (behaviour) => adjusting(behaviour, adjust)),
  };
}

/** A relative path means nothing to `kingpost check`, which knows only the form. */
function unreferring({ property }: Attributes): Attributes {
  return property?.refersTo === "form-property" ? { property: { ...property, refersTo: undefined } } : {};
}

/** The same use, with some attributes no longer known when the page loads. */
function withUnknown(use: TagUse, names: readonly string[]): TagUse {
  return {
    ...use,
    values: null,
    constants: Object.fromEntries(Object.entries(use.constants).filter(([name]) => !names.includes(name))),
    fold: (needed, derive) => (needed.some((name) => names.includes(name)) ? derive : use.fold(needed, derive)),
  };
}

function adjusting(
  behaviour: Behaviour<TagValues>,
  adjust: (page: PageContext, values: TagValues) => TagValues,
): Behaviour<TagValues> {
  const adjusted =
    <Rest extends unknown[], Result>(hook: (page: PageContext, values: TagValues, ...rest: Rest) => Result) =>
    (page: PageContext, values: TagValues, ...rest: Rest) =>
      hook(page, adjust(page, values), ...rest);
  switch (behaviour.kind) {
    case "output":
      return { ...behaviour, render: adjusted(behaviour.render) };
    case "condition":
      return { ...behaviour, test: adjusted(behaviour.test) };
    case "loop":
      return { ...behaviour, start: adjusted(behaviour.start) };
    case "capture":
      return { ...behaviour, open: behaviour.open && adjusted(behaviour.open), close: adjusted(behaviour.close) };
    default:
      throw new Error(`A tag of the kind "${behaviour.kind}" has no nested form.`);
  }
}
