import { environmentOf } from "../app/environment.js";
import { type Diagnostic, DiagnosticError } from "../diagnostics/diagnostic.js";
import type { Position } from "../diagnostics/source-file.js";
import { causesOf } from "../http/error-pages.js";
import { exchangeOf } from "../http/exchange.js";
import type { HttpRequest } from "../http/request.js";
import { pageOriginOf } from "../pages/runtime/locate-error.js";
import { pageEndedBy } from "../pages/runtime/run-page.js";
import { PAGE_SCOPE } from "../pages/runtime/scopes.js";
import { Markup } from "../values/markup.js";
import { toHtml } from "../values/to-text.js";

const LINES_AROUND = 3;

const STYLE = new Markup(`
  body { max-width: 64rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif; color: #1c2430; }
  h1 { font-size: 1.375rem; color: #b42318; overflow-wrap: anywhere; }
  h2 { margin: 2rem 0 0.5rem; font-size: 1rem; }
  pre, code { font: 0.875rem/1.6 ui-monospace, monospace; }
  pre { margin: 0.25rem 0 1rem; padding: 0.75rem; overflow-x: auto; border-radius: 0.375rem; background: #f3f5f8; }
  mark { background: #ffe1dc; }
  th { padding-right: 1rem; text-align: left; vertical-align: top; font-weight: 400; color: #566173; }
  td code { display: inline-block; margin: 0 0.25rem 0.25rem 0; padding: 0 0.375rem; background: #f3f5f8; }
  summary { margin-top: 2rem; font-weight: 700; cursor: pointer; }`);

/** Shows where a request failed, the way that it took, and the names in each scope. */
export function explainFailure(failure: Error, request: HttpRequest): string {
  const error = causesOf(failure).at(-1) ?? failure;
  const { modules } = environmentOf(request.getServletContext()).classes;
  const origins = [modules.originOf(error), pageOriginOf(error)].filter((origin) => origin !== undefined);
  return documentOf(error, [
    ...(error instanceof DiagnosticError ? [] : origins.map(sourceAround)),
    wayOf(request),
    scopesOf(request, error),
    html`<details><summary>Stack</summary><pre>${modules.mapStack(error.stack ?? "")}</pre></details>`,
  ]);
}

export function explainFailedStart(error: Error): string {
  return documentOf(error, [html`<p>The application cannot start. Mend it and reload this page.</p>`]);
}

function documentOf(error: Error, sections: readonly Markup[]): string {
  const diagnostics = error instanceof DiagnosticError ? error.diagnostics : [];
  const count = diagnostics.length === 1 ? "1 problem" : `${diagnostics.length} problems`;
  const title = diagnostics.length > 0 ? count : `${error.constructor.name}: ${error.message}`;
  return String(html`<!DOCTYPE html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
${diagnostics.map(problemOf)}
${sections}
</html>
`);
}

function problemOf({ severity, code, file, line, column, message, excerpt }: Diagnostic): Markup {
  const [before, after] = [excerpt.slice(0, column - 1), excerpt.slice(column - 1)];
  return html`<h2>${message}</h2><code>${file}:${line} ${severity} ${code}</code>
<pre>${before}<mark>${after}</mark></pre>`;
}

function sourceAround({ source, line }: Position): Markup {
  const first = Math.max(1, line - LINES_AROUND);
  const last = Math.min(line + LINES_AROUND, source.positionAt(source.text.length).line);
  const lines = Array.from({ length: last - first + 1 }, (_, index) => {
    const text = `${String(first + index).padStart(4)}  ${source.lineText(first + index)}\n`;
    return first + index === line ? html`<mark>${text}</mark>` : text;
  });
  return html`<code>${source.name}:${line}</code><pre>${lines}</pre>`;
}

function wayOf(request: HttpRequest): Markup {
  const { dispatch, trail } = exchangeOf(request);
  const legs = [dispatch, ...trail].map(({ type, target }) => {
    const verb = type === "REQUEST" ? request.getMethod() : type.toLowerCase();
    return html`<li><code>${verb} ${target.requestUri}${target.queryString === null ? "" : `?${target.queryString}`}</code>`;
  });
  return html`<h2>The way so far</h2><ol>${legs}</ol>`;
}

function scopesOf(request: HttpRequest, error: Error): Markup {
  const scopes = {
    page: pageEndedBy(error)?.getAttributeNamesInScope(PAGE_SCOPE),
    request: request.getAttributeNames(),
    session: request.getSession(false)?.getAttributeNames(),
    application: request.getServletContext().getAttributeNames(),
  };
  const isFrameworks = (name: string) => Number(/^(org\.apache|javax|kingpost)\./.test(name));
  const rows = Object.entries(scopes).map(([scope, names = []]) => {
    const ownFirst = names.toSorted((left, right) => isFrameworks(left) - isFrameworks(right));
    return html`<tr><th>${scope}<td>${ownFirst.map((name) => html`<code>${name}</code> `)}`;
  });
  return html`<h2>Names in each scope</h2><table>${rows}</table>`;
}

/** Escapes each value that is not markup already. */
function html(parts: TemplateStringsArray, ...values: unknown[]): Markup {
  const printed = values.map((value) => [value].flat().map(toHtml).join(""));
  return new Markup(parts.map((part, index) => part + (printed[index] ?? "")).join(""));
}
