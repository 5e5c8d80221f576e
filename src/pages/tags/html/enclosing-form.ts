import { StateKey } from "../behaviour.js";

/** What html:form decides for the tags inside it. */
export interface FormState {
  /** The name of the form's bean in its scope. */
  readonly beanName: string;
  /** The bean of a form around this one, which is offered again afterwards. */
  readonly outerBean: unknown;
  readonly disabled: boolean;
  readonly readonly: boolean;
  readonly accessible: boolean;
  readonly clearUnticked: boolean;
}

export const enclosingForm = new StateKey<FormState>("html:form");
