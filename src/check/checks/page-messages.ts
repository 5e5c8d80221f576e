import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { attributeOf, literalOf, type PageReference, referencesIn } from "../../inspect/application/read-pages.js";
import { constantsClassOf, constantsOf } from "../../inspect/types/key-constants.js";
import { readProperties } from "../../text/properties-file.js";
import { reportIfAny, type Verdict } from "../alternatives.js";
import { keyPatternOf, keysSpelledOutIn } from "../computed-keys.js";
import { bundlesKeyed, keysOf, problemWithMessage, unknownBundle } from "../messages.js";
import { problems } from "../problems.js";
import type { Check, Subject } from "../subject.js";
import { lenientIn } from "./links.js";

/** html:messages does without these if the bundle lacks them. */
const OPTIONAL = ["header", "footer"];

/** Each message key and each bundle that a tag names must exist. */
export const checkPageMessages: Check = (subject, report) => {
  for (const { literal } of referencesIn(subject.pages, "bundle")) {
    if (literal && bundlesKeyed(literal.value, subject).length === 0)
      report(unknownBundle(literal.value, literal, subject));
  }
  for (const reference of referencesIn(subject.pages, "message")) {
    for (const verdict of verdictsOn(reference, subject)) reportIfAny(verdict, lenientIn(reference, report));
  }
  checkJstlKeys(subject, report);
};

function verdictsOn(reference: PageReference, subject: Subject): Verdict[] {
  const { use, attribute, at } = reference;
  const bundleKey = use.has("bundle") ? literalOf(use, "bundle") : null;
  const bundles = bundlesKeyed(bundleKey, subject);
  if (bundleKey === undefined || (bundleKey !== null && bundles.length === 0)) return [];
  const severity = OPTIONAL.includes(attribute.name) ? "warning" : "error";
  const keys = keysSpelledOutIn(reference)?.filter(Boolean);
  if (keys) return keys.map((value) => problemWithMessage({ value, at }, bundleKey, subject, severity));
  if (attribute.script) return [problemWithConstant(reference, subject)];

  const pattern = keyPatternOf(attribute);
  if (!pattern || keysOf(bundles)?.some((key) => pattern.test(key)) !== false) return [];
  return [problems.warning("missing-message", at, `No message has a key of the form "${attribute.raw}".`)];
}

/** Of those that `kingpost types` writes. tsc does not see pages. */
function problemWithConstant({ attribute, at }: PageReference, { bundles }: Subject): Verdict {
  const [, owner, name = ""] = /^\s*([\w.]+)\.(\w+)\s*$/.exec(attribute.script?.code ?? "") ?? [];

  const meant = bundles.filter((bundle) => bundle.keys && `.${constantsClassOf(bundle)}`.endsWith(`.${owner}`));
  const names = meant.flatMap((bundle) => [...constantsOf(bundle).keys()]);
  if (meant.length === 0 || names.includes(name)) return undefined;
  return problems.warning("missing-message", at, `No message has the constant "${name}".${didYouMean(name, names)}`);
}

/** Which bundle fmt:message reads is settled as the page runs, so its key is looked for in all properties files. */
function checkJstlKeys({ pages, classes }: Subject, report: Report): void {
  const references = pages.flatMap((page) =>
    page.uses
      .filter(
        ({ tag, ancestors }) =>
          tag.name === "message" && "var" in tag.attributes && !ancestors.some((each) => each.has("prefix")),
      )
      .flatMap((use) => attributeOf(page, use, "key")?.literal ?? []),
  );
  if (references.length === 0) return;
  const files = classes.classPath.flatMap((folder) =>
    folder.files().flatMap((path) => (path.endsWith(".properties") && folder.read(path)) || []),
  );
  const keys = new Set(files.flatMap(({ name, bytes }) => [...readProperties(name, bytes, () => {}).keys()]));
  for (const { value, at } of keys.size === 0 ? [] : references) {
    if (keys.has(value)) continue;
    report(problems.warning("missing-message", at, `No bundle has a message "${value}".${didYouMean(value, keys)}`));
  }
}
