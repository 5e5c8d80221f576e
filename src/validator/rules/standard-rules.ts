import type { RuleName } from "./catalogue.js";
import { rules as creditCard } from "./credit-card.js";
import { rules as dates } from "./dates.js";
import { rules as email } from "./email.js";
import { rules as localNumbers } from "./local-numbers.js";
import { rules as mask } from "./mask.js";
import { rules as numbers } from "./numbers.js";
import { rules as requiredIf } from "./required-if.js";
import type { Rule } from "./rule.js";
import { rules as text } from "./text.js";
import { rules as url } from "./url.js";
import { rules as validWhen } from "./valid-when.js";

export const STANDARD_RULES: Readonly<Record<RuleName, Rule>> = {
  ...text,
  ...mask,
  ...numbers,
  ...localNumbers,
  ...dates,
  ...email,
  ...url,
  ...creditCard,
  ...requiredIf,
  ...validWhen,
};
