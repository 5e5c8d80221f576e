import { JspException } from "../../runtime/exceptions.js";

interface Use {
  readonly name: string;
  readonly constants: object;
  report(message: string): void;
}

/** Reports a tag that has none of these attributes, or several. One that is computed may yet turn out null. */
export function expectOneOf(use: Use, names: readonly string[]): void {
  const known = names.map((name): unknown => Reflect.get(use.constants, name));
  const given = known.filter((value) => value !== null && value !== undefined);
  if (given.length > 1 || known.every((value) => value === null)) use.report(`${use.name} needs ${exactlyOne(names)}.`);
}

/** Reports a tag that has none of these attributes. */
export function expectAnyOf(use: Use, names: readonly string[]): void {
  if (names.every((name) => Reflect.get(use.constants, name) === null))
    use.report(`${use.name} needs ${oneOf(names)}.`);
}

/** The same check as `expectOneOf`, once the values have been computed. */
export function requireOneOf<Name extends string>(values: Record<Name, unknown>, names: readonly Name[]): void {
  let given = 0;
  for (const name of names) if (values[name] !== null) given++;
  if (given !== 1) throw new JspException(`This tag needs ${exactlyOne(names)}.`);
}

export function noneGiven(names: readonly string[]): JspException {
  return new JspException(`This tag needs ${oneOf(names)}.`);
}

function exactlyOne(names: readonly string[]): string {
  return `exactly ${oneOf(names)}`;
}

function oneOf(names: readonly string[]): string {
  return `one of ${names.map((name) => `"${name}"`).join(", ")}`;
}
