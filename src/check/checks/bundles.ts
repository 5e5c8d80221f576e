import { posix } from "node:path";
import { problems as controllerProblems } from "../../controller/problems.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { type DeclaredBundle, hasOwnFactory } from "../../inspect/application/read-bundles.js";
import type { BundleFile } from "../../text/bundle.js";
import { parseProperties } from "../../text/properties-file.js";
import { problems } from "../problems.js";
import type { Check, Subject } from "../subject.js";

/** Each bundle must have a file, have each key once, and have the same keys in all its languages. */
export const checkBundles: Check = (subject, report) => {
  for (const bundle of subject.bundles) {
    if (hasOwnFactory(bundle.config)) continue;
    if (bundle.files.length === 0) reportMissing(bundle, subject, report);
    for (const file of bundle.files) checkRepeats(file, report);
    checkTranslations(bundle, report);
  }
};

function reportMissing({ config }: DeclaredBundle, { classes }: Subject, report: Report): void {
  const files = classes.classPath.flatMap((folder) => folder.files()).filter((path) => path.endsWith(".properties"));
  const names = files.map((path) => path.slice(1, -".properties".length).replaceAll("/", "."));
  const name = config.getParameter();
  const message = `There is no file for the bundle "${name}".${didYouMean(name, names)}`;
  // A jar may hold it.
  const severity = classes.isJava ? "warning" : "error";
  report(controllerProblems[severity]("missing-bundle", config.positionOf("parameter"), message));
}

function checkRepeats({ properties }: BundleFile, report: Report): void {
  const [first] = properties.values();
  for (const { key, position } of first ? parseProperties(first.position.source, () => {}) : []) {
    const winner = properties.get(key)?.position.line;
    if (winner === position.line) continue;
    report(problems.warning("repeated-message", position, `"${key}" is given again on line ${winner}, which wins.`));
  }
}

function checkTranslations({ files, keys }: DeclaredBundle, report: Report): void {
  const base = files.find(({ localeName }) => localeName === "");
  const complete = files.filter((file) => isMeantToBeComplete(file, files, base));
  for (const key of keys ?? []) {
    const lacking = complete.filter(({ properties }) => !properties.has(key));
    const property = files.map(({ properties }) => properties.get(key)).find(Boolean);
    if (lacking.length === 0 || !property) continue;
    const names = lacking.map(({ name }) => posix.basename(name)).join(", ");
    const effect = base?.properties.has(key)
      ? "Those visitors see it untranslated."
      : "Some visitors get no text for it.";
    report(problems.warning("missing-translation", property.position, `"${key}" is not in ${names}. ${effect}`));
  }
}

/** A file for a country usually holds only what differs from its language, and an empty one stands for the base file. */
function isMeantToBeComplete(file: BundleFile, files: readonly BundleFile[], base: BundleFile | undefined): boolean {
  const [language, country] = file.localeName.split("_");
  if (file === base) return true;
  if (country === undefined) return file.properties.size > 0;
  const hasLanguage = files.some(({ localeName }) => localeName === language);
  return !hasLanguage && file.properties.size * 2 >= (base?.properties.size ?? 0);
}
