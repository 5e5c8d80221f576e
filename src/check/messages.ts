import type { Written } from "../config/declaration.js";
import { DEFAULT_BUNDLE_KEY } from "../config/struts-schema.js";
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { DeclaredBundle } from "../inspect/application/read-bundles.js";
import { problems } from "./problems.js";
import { codeMentions, type Subject } from "./subject.js";

/** Of all the modules, because a page or a rule can fall back on another module's bundle. */
export function bundlesKeyed(key: string | null | undefined, { bundles }: Subject): DeclaredBundle[] {
  return bundles.filter(({ config }) => config.getKey() === (key ?? DEFAULT_BUNDLE_KEY));
}

/** Undefined if one of the bundles cannot be read. */
export function keysOf(bundles: readonly DeclaredBundle[]): string[] | undefined {
  return bundles.length > 0 && bundles.every(({ keys }) => keys)
    ? bundles.flatMap(({ keys }) => [...(keys ?? [])])
    : undefined;
}

/** Undefined if any of the bundles has the key, or may have it. */
export function problemWithKey(
  { value: key, at }: Written,
  bundles: readonly DeclaredBundle[],
  subject: Subject,
  severity: Severity = "error",
): Diagnostic | undefined {
  if (bundles.length === 0 || bundles.some(({ keys }) => !keys || keys.has(key))) return undefined;
  const names = [...new Set(bundles.map(({ config }) => config.getParameter()))].join(" or ");
  const message = `There is no message "${key}" in ${names}.${didYouMean(key, keysOf(bundles) ?? [])}`;
  return problems[codeMentions(subject, ".addDefaults(") ? "warning" : severity]("missing-message", at, message);
}

/** For a key that is looked up in one `<message-resources>`: the default one, or the one keyed `bundleKey`. */
export function problemWithMessage(
  key: Written,
  bundleKey: string | null,
  subject: Subject,
  severity: Severity = "error",
) {
  const bundles = bundlesKeyed(bundleKey, subject);
  if (bundles.length > 0) return problemWithKey(key, bundles, subject, severity);
  return unknownBundle(bundleKey, key, subject);
}

/** Code can put a bundle into a scope itself, so there is doubt wherever it might. */
export function unknownBundle(key: string | null, { at }: Pick<Written, "at">, subject: Subject): Diagnostic {
  const keys = subject.bundles.map(({ config }) => config.getKey());
  const message =
    key === null
      ? "This needs a <message-resources> without a key, and there is none."
      : `There is no <message-resources> with the key "${key}".${didYouMean(key, keys)}`;
  const isDoubtful = subject.classes.isJava || codeMentions(subject, key === null ? "MESSAGES_KEY" : `"${key}"`);
  return problems[isDoubtful ? "warning" : "error"]("unknown-bundle", at, message);
}
