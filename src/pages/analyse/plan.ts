import type { Position } from "../../diagnostics/source-file.js";
import type { Evaluator } from "../../el/compile.js";
import type { PageContext } from "../runtime/page-context.js";
import type { Behaviour } from "../tags/behaviour.js";
import type { Attributes, ScriptingVariable, TagUse, Values } from "../tags/tag.js";

/** A unit after analysis: checked, with its includes expanded and its constants folded. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly declarations: readonly Script[];
  /** All scripting elements, declarations and attribute values included. */
  readonly scripts: readonly Script[];
  readonly uses: readonly TagUse[];
}

export interface Script {
  readonly code: string;
  /** Where the code begins. */
  readonly at: Position;
}

export type Step =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "el"; readonly evaluate: Evaluator<PageContext>; readonly at: Position }
  | { readonly kind: "expression" | "scriptlet"; readonly script: Script }
  | TagStep;

export interface TagStep {
  readonly kind: "tag";
  readonly at: Position;
  readonly behaviour: Behaviour<Values<Attributes>>;
  /** Every attribute; those that are computed are null here. */
  readonly constants: object;
  readonly computed: readonly AttributeValue[];
  /** Empty unless one of them is computed. */
  readonly dynamic: readonly AttributeValue[];
  readonly variables: readonly ScriptingVariable[];
  readonly body: readonly Step[];
}

export interface AttributeValue {
  readonly name: string;
  readonly at: Position;
  readonly source: ValueSource;
}

export type Conversion = (value: unknown) => unknown;

export type ValueSource =
  /** `text` is what the author wrote, and `value` that text converted. */
  | { readonly kind: "constant"; readonly text: string; readonly value: unknown }
  | { readonly kind: "el"; readonly evaluate: Evaluator<PageContext>; readonly convert: Conversion }
  | { readonly kind: "script"; readonly script: Script; readonly convert: Conversion }
  | { readonly kind: "output"; readonly steps: readonly Step[]; readonly convert: Conversion }
  | { readonly kind: "fragment"; readonly steps: readonly Step[] };
