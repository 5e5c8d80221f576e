import { JspTagException } from "../../pages/runtime/exceptions.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { REQUEST_SCOPE } from "../../pages/runtime/scopes.js";
import { wrap } from "../../pages/tags/behaviour.js";
import { defineTag, type ScriptingVariable } from "../../pages/tags/tag.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { BindException } from "../mvc/bind-exception.js";
import { withDot } from "../property-paths.js";
import { BindStatus } from "./bind-status.js";
import { escapes, HTML_ESCAPE, messageIn } from "./page-settings.js";

export const bind = defineTag({
  name: "bind",
  description: "Sets `status` to the name, the value and the errors of a command's field.",
  attributes: {
    path: { required: true, description: "`command.field`; `command` for the global errors, `command.*` for all." },
    ignoreNestedPath: { type: "boolean", default: false },
    ...HTML_ESCAPE,
  },
  variables: () => [nested("status", "org.springframework.web.servlet.support.BindStatus")],
  prepare: (_use) =>
    wrap({
      open(page, { path, ignoreNestedPath, htmlEscape }) {
        const outer = ignoreNestedPath ? "" : nestedPathIn(page);
        const isWhole = path.startsWith(outer) || withDot(path) === outer;
        const status = statusOf(page, isWhole ? path : outer + path, escapes(page, htmlEscape));
        return andThen(status, (ready) => expose(page, "status", ready));
      },
      release: (_page, restore) => restore(),
    }),
});

export const nestedPath = defineTag({
  name: "nestedPath",
  description: "Puts a path before those of the spring:bind tags within it, also in included pages.",
  attributes: { path: { required: true } },
  variables: () => [nested("nestedPath", "java.lang.String")],
  prepare: (_use) =>
    wrap({
      open: (page, { path }) => expose(page, "nestedPath", nestedPathIn(page) + withDot(path)),
      release: (_page, restore) => restore(),
    }),
});

export const hasBindErrors = defineTag({
  name: "hasBindErrors",
  description: "Runs its body, with the variable `errors`, if the command of this name has any.",
  attributes: { name: { required: true }, ...HTML_ESCAPE },
  variables: () => [nested("errors", "org.springframework.validation.Errors")],
  prepare: (_use) =>
    wrap({
      open(page, { name }) {
        const errors = errorsIn(page, name);
        return errors?.hasErrors() ? expose(page, "errors", errors) : null;
      },
      runsBody: (restore) => restore !== null,
      release: (_page, restore) => restore?.(),
    }),
});

function statusOf(page: PageContext, path: string, escapesHtml: boolean): MaybeAsync<BindStatus> {
  const [, name = "", expression = null] = /^([^.]*)(?:\.(.*))?$/s.exec(path) ?? [];
  const errors = errorsIn(page, name) ?? withoutErrors(page, name);
  const ofField = (field: string) => (field === "*" ? errors.getAllErrors() : errors.getFieldErrors(field));
  const own = expression === null ? errors.getGlobalErrors() : ofField(expression);
  const coming = expression === null || expression.endsWith("*") ? null : errors.getFieldValue(expression);
  return andThen(coming, (value) => {
    return new BindStatus({
      path,
      expression,
      value,
      errors,
      own,
      escapes: escapesHtml,
      messageOf: (error) => messageIn(page, error),
    });
  });
}

function errorsIn(page: PageContext, name: string): BindException | null {
  const errors = page.getRequest().getAttribute(BindException.MODEL_KEY_PREFIX + name);
  return errors instanceof BindException ? errors : null;
}

/** Any bean in the request scope can be shown as a form. */
function withoutErrors(page: PageContext, name: string): BindException {
  const target = page.getRequest().getAttribute(name);
  if (typeof target === "object" && target !== null) return new BindException(target, name);
  throw new JspTagException(`The request has no command "${name}". Open this page through its controller.`);
}

function nestedPathIn(page: PageContext): string {
  return String(page.getAttribute("nestedPath", REQUEST_SCOPE) ?? "");
}

/** Sets a variable for a tag's body, and gives the function that puts the outer one back. */
function expose(page: PageContext, name: string, value: unknown): () => void {
  const [inPage, inRequest] = [page.getAttribute(name), page.getAttribute(name, REQUEST_SCOPE)];
  page.setAttribute(name, null);
  page.setAttribute(name, value, REQUEST_SCOPE);
  return () => {
    page.setAttribute(name, inPage);
    page.setAttribute(name, inRequest, REQUEST_SCOPE);
  };
}

function nested(name: string, className: string): ScriptingVariable {
  return { name, className, scope: "nested" };
}
