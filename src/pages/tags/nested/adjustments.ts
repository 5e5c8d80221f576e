import { FORM_BEAN } from "../struts/lookup.js";
import { type Nesting, pathFrom } from "./nesting.js";

export type Paths = Readonly<
  Record<"name" | "property" | "labelProperty" | "paramName" | "paramProperty", string | null>
>;

/** How a nested tag's attributes differ from what the author wrote. */
export interface Adjustment {
  readonly attributes: readonly (keyof Paths)[];
  apply(nesting: Nesting, written: Paths): Partial<Paths> | null;
}

/** A tag that names its own bean is left alone. */
export const BEAN: Adjustment = {
  attributes: ["name", "property"],
  apply: (nesting, { name, property }) =>
    name === null || name === FORM_BEAN ? { name: nesting.name, property: pathFrom(nesting, property) } : null,
};

/** For tags whose `name`, if they have one, is not that of a bean with properties. */
export const PROPERTY: Adjustment = {
  attributes: ["property"],
  apply: (nesting, { property }) => ({ property: pathFrom(nesting, property) }),
};

export const OPTIONS: Adjustment = {
  attributes: [...BEAN.attributes, "labelProperty"],
  apply(nesting, written) {
    const adjusted = BEAN.apply(nesting, written);
    const { labelProperty } = written;
    return adjusted && { ...adjusted, labelProperty: labelProperty === null ? null : pathFrom(nesting, labelProperty) };
  },
};

/** A link takes either one parameter or a map of them from the nested bean. */
export const LINK: Adjustment = {
  attributes: [...BEAN.attributes, "paramName", "paramProperty"],
  apply(nesting, { name, property, paramProperty }) {
    const ownName = name?.trim() ? name : null;
    if (paramProperty) {
      return { name: null, paramName: ownName ?? nesting.name, paramProperty: pathFrom(nesting, paramProperty) };
    }
    return ownName === null
      ? { name: nesting.name, property: property ? pathFrom(nesting, property) : property }
      : null;
  },
};
