import { isTrue } from "../read/directive.js";
import type { ScriptingVariable, Tag } from "../tags/tag.js";

/** A `<variable>` of a TLD, or a variable directive of a tag file. */
export interface DeclaredVariable extends Omit<ScriptingVariable, "name"> {
  readonly nameGiven: string | undefined;
  readonly nameFromAttribute: string | undefined;
  /** The name inside a tag file. */
  readonly alias: string | undefined;
  /** False if the page declares it in a scriptlet. */
  readonly declare: boolean;
}

const SCOPES = new Map<string | undefined, ScriptingVariable["scope"]>([
  ["AT_BEGIN", "at-begin"],
  ["AT_END", "at-end"],
]);

export function declaredVariable(get: (property: string) => string | undefined): DeclaredVariable {
  return {
    nameGiven: get("name-given"),
    nameFromAttribute: get("name-from-attribute"),
    alias: get("alias"),
    declare: isTrue(get("declare") ?? "true"),
    scope: SCOPES.get(get("scope")) ?? "nested",
    className: get("variable-class") ?? "java.lang.String",
  };
}

export function variablesFor(
  declared: readonly DeclaredVariable[],
  literals: Readonly<Record<string, string | undefined>>,
): ScriptingVariable[] {
  return declared.flatMap(({ nameGiven, nameFromAttribute = "", scope, className, declare }) => {
    const name = nameGiven ?? literals[nameFromAttribute];
    return name === undefined ? [] : { name, scope, className, declare };
  });
}

export function bodyKindOf(bodyContent: string | undefined): Tag["body"] {
  const kinds = ["empty", "scriptless", "tagdependent"] as const;
  return kinds.find((kind) => kind === bodyContent?.toLowerCase()) ?? "jsp";
}
