import type { Check } from "../subject.js";
import { findDerivedValues } from "./derived-values.js";
import { findHardCodedOptions } from "./hard-coded-options.js";
import { findHardCodedText } from "./hard-coded-text.js";
import { findHomeMadeErrors } from "./home-made-errors.js";
import { findLogicInPages } from "./logic-in-pages.js";
import { findUncheckedKeys } from "./unchecked-keys.js";
import { findUnguardedSubmits } from "./unguarded-submits.js";

/** These go by appearances, so all that they find is advice: a warning that ends with its remedy. */
export const PITFALLS: readonly Check[] = [
  findHardCodedText,
  findUncheckedKeys,
  findHomeMadeErrors,
  findDerivedValues,
  findLogicInPages,
  findHardCodedOptions,
  findUnguardedSubmits,
];
