import { AttributeReader, commaSeparated } from "../../config/attribute-reader.js";
import type { Written } from "../../config/declaration.js";
import { problems } from "../../config/problems.js";
import { readConfigFile } from "../../config/read-modules.js";
import type { XmlElement } from "../../config/xml-element.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { WebRoot } from "../../http/web-root.js";
import { readConstants, readFormsets } from "./read-forms.js";
import { builtInActions, ValidatorAction } from "./validator-action.js";
import { ValidatorResources } from "./validator-resources.js";
import { verifyRules } from "./verify-rules.js";

/** The web root, then the folders of the class path. */
type Places = readonly WebRoot[];

/** Its rules are built in, so the file need not be there. */
const STRUTS_RULES = /(^|\/)validator-rules(-compressed)?\.xml$/;

const USUAL_PARAMETERS = [
  "java.lang.Object",
  "org.apache.commons.validator.ValidatorAction",
  "org.apache.commons.validator.Field",
];

/** Reads the files of a plug-in's `pathnames` and reports their mistakes. No class of the application is loaded. */
export function readValidation(pathnames: Written, places: Places, report: Report): ValidatorResources {
  const reader = new AttributeReader(report);
  const roots = commaSeparated(pathnames.value).flatMap((path) => readRoot(path, pathnames, places, reader) ?? []);
  const globals = roots.flatMap((root) => root.childrenNamed("global"));
  const declared = globals.flatMap((global) => global.childrenNamed("validator"));
  const actions = [...builtInActions(), ...declared.map((element) => readAction(element, places, reader))];
  const constants = new Map(readConstants(globals, reader));
  const formsets = roots.flatMap((root) => root.childrenNamed("formset"));
  const resources = new ValidatorResources(
    new Map(actions.map((action) => [action.getName(), action])),
    readFormsets(formsets, (name) => constants.get(name), reader),
  );
  verifyRules(resources, report);
  return resources;
}

function readRoot(path: string, { at }: Written, places: Places, reader: AttributeReader): XmlElement | undefined {
  const isLeftOut = STRUTS_RULES.test(path) && !places.some((place) => place.isFile(path));
  const root = isLeftOut ? undefined : readConfigFile(path, at, places, reader.report);
  if (root === undefined) return undefined;
  if (root.name !== "form-validation") {
    reader.report(problems.error("unknown-element", root.position, `Expected <form-validation>, not <${root.name}>.`));
    return undefined;
  }
  reader.allowChildren(root, ["global", "formset"]);
  return root;
}

function readAction(element: XmlElement, places: Places, reader: AttributeReader): ValidatorAction {
  const methodParams = element.attribute("methodParams");
  return new ValidatorAction({
    element,
    name: reader.requiredAttribute(element, "name"),
    classname: element.attribute("classname")?.trim() ?? "",
    method: element.attribute("method")?.trim() ?? "",
    methodParams: methodParams === undefined ? USUAL_PARAMETERS : commaSeparated(methodParams),
    depends: commaSeparated(element.attribute("depends")),
    msg: element.attribute("msg") ?? null,
    jsFunctionName: element.attribute("jsFunctionName") || null,
    javascript: element.childText("javascript") || scriptFile(element.attribute("jsFunction"), places),
  });
}

/** A script on the class path, named as `/demo/checks.js` or as `demo.checks`. */
function scriptFile(name: string | undefined, places: Places): string | null {
  if (!name) return null;
  const path = name.startsWith("/") ? name : `${name.replaceAll(".", "/")}.js`;
  const file = places.find((place) => place.isFile(path))?.read(path);
  return file ? new TextDecoder().decode(file.bytes) : null;
}
