import { isCollection, isMap, sizeOf } from "../../../values/collections.js";
import { output } from "../behaviour.js";
import { expectAnyOf } from "../struts/alternatives.js";
import { notACollection } from "../struts/elements.js";
import { afterLookup, COLLECTION, collectionLookup } from "../struts/lookup.js";
import { type Attributes, defineTag, type Values } from "../tag.js";
import { ID, idVariable } from "./variable.js";

const SIZE = { ...ID, ...COLLECTION } as const satisfies Attributes;

export const size = defineTag({
  name: "size",
  description: "Keeps the number of elements of a list, a set or a map.",
  attributes: SIZE,
  body: "empty",
  variables: idVariable(() => "java.lang.Integer"),
  prepare(use) {
    expectAnyOf(use, ["collection", "name"]);
    return output(
      afterLookup(collectionLookup(use.constants), (found, page, { id, name, property }: Values<typeof SIZE>) => {
        if (!isMap(found) && !isCollection(found)) throw notACollection(found, property ?? name);
        page.setAttribute(id, sizeOf(found));
      }),
    );
  },
});
