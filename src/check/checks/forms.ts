import type { ActionMapping } from "../../config/action-mapping.js";
import { referencesIn } from "../../inspect/application/read-pages.js";
import type { TagUse } from "../../pages/tags/tag.js";
import { reportIfAllFail, type Verdict } from "../alternatives.js";
import { problemWithProperty } from "../form-properties.js";
import { isForm, mappingsOfForm } from "../page-forms.js";
import { problems } from "../problems.js";
import type { Check } from "../subject.js";
import { lenientIn } from "./links.js";

/** These look at their property even when they are given a value. */
const BOXES = ["checkbox", "multibox", "radio"];

/** Each html:form needs a form bean, and each of its fields a property of that bean. */
export const checkForms: Check = async (subject, report) => {
  for (const reference of referencesIn(subject.pages, "action")) {
    const { use, at } = reference;
    if (!isForm(use) || use.has("name")) continue;
    const lacksBean = (mapping: ActionMapping): Verdict => {
      const message = `The action "${mapping.getPath()}" has no form bean. Give its mapping a "name".`;
      return mapping.getName() === null ? problems.error("missing-form-bean", at, message) : undefined;
    };
    reportIfAllFail(mappingsOfForm(use, subject).map(lacksBean), lenientIn(reference, report));
  }

  for (const reference of referencesIn(subject.pages, "form-property")) {
    const { use, literal } = reference;
    const form = use.ancestors.find(isForm);
    if (!literal || !form || form.has("name") || !readsFormBean(use)) continue;
    const verdicts = mappingsOfForm(form, subject).map((mapping) => {
      const bean = mapping.getModuleConfig().findFormBeanConfig(mapping.getName() ?? "");
      return bean ? problemWithProperty(literal, bean, subject.classes.sources) : undefined;
    });
    reportIfAllFail(await Promise.all(verdicts), lenientIn(reference, report));
  }
};

function readsFormBean({ tag, has }: TagUse): boolean {
  return !has("name") && tag.name !== "label" && (BOXES.includes(tag.name) || !has("value"));
}
