import { submitsOnce } from "../../controller/tokens.js";
import { literalOf } from "../../inspect/application/read-pages.js";
import { isForm, mappingsOfForm } from "../page-forms.js";
import { problems } from "../problems.js";
import type { Check, Mapped, Subject } from "../subject.js";

/** Going by its path, a form of these kinds does no harm when it is sent again. */
const HARMLESS =
  /log[-_]?(in|on|out|off)|sign[-_]?(in|on|out)|search|find|filter|query|lookup|language|locale|preview/i;

export const findUnguardedSubmits: Check = (subject, report) => {
  const forms = subject.pages.flatMap(({ uses }) => uses.filter(isForm));
  for (const form of forms.filter((each) => literalOf(each, "method")?.toLowerCase() === "post")) {
    const targets = mappingsOfForm(form, subject).map(({ declaration }) => declaration);
    const mapped = subject.mappings.find(({ mapping }) => targets.includes(mapping.declaration));
    if (!mapped || !mayChangeData(mapped) || isGuarded(mapped, subject)) continue;
    const message =
      `A double click or a reload sends this form to "${mapped.mapping.getPath()}" twice. ` +
      'If it changes data, give the mapping <set-property key="submitOnce" value="true"/>.';
    report(problems.warning("unguarded-submit", form.position, message));
  }
};

function mayChangeData({ mapping, className }: Mapped): boolean {
  return className !== "" && !className.startsWith("org.apache.struts.") && !HARMLESS.test(mapping.getPath());
}

function isGuarded({ mapping, className, lineage }: Mapped, { classes }: Subject): boolean {
  const java = classes.findResource(`${className.replaceAll(".", "/")}.java`)?.bytes.toString("latin1");
  const texts = [...lineage.own.map(({ module }) => module.source.text), java];
  return submitsOnce(mapping) || texts.some((text) => text?.includes("isTokenValid("));
}
