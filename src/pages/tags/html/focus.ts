import type { PageContext } from "../../runtime/page-context.js";
import { isXhtml } from "./template.js";

/** Of several fields with one name, such as radio buttons, it takes the ticked one, or else the first. */
const FOCUS = [
  "(function (form, name, index) {",
  "  var field = form && form.elements[name];",
  "  if (field && index !== null) field = field[index];",
  "  else if (field && !field.focus) field = [].filter.call(field, function (each) { return each.checked; })[0] || field[0];",
  "  if (field && field.focus) field.focus();",
  "})",
].join("\n");

/** The script that follows a form and puts the cursor into one of its fields. */
export function focusScript(page: PageContext, form: string, field: string, index: string | null): string {
  const call = `${FOCUS}(document.forms[${literal(form)}], ${literal(field)}, ${literal(index)});`;
  const code = isXhtml(page) ? `//<![CDATA[\n${call}\n//]]>` : call;
  return `\n<script type="text/javascript">\n${code}\n</script>\n`;
}

/** No text can end the script or its CDATA section. */
function literal(text: string | null): string {
  return JSON.stringify(text).replaceAll("<", "\\u003c").replaceAll(">", "\\u003e");
}
