import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Environment } from "../app/environment.js";
import { openEnvironment } from "../app/open-environment.js";
import type { ModuleDeclaration } from "../config/declaration.js";
import { readModules } from "../config/read-modules.js";
import { SECTIONS } from "../config/struts-schema.js";
import { type Diagnostic, throwIfErrors } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { Names } from "./names.js";
import { actionSource, EMPTY_FLOWS, formSource, pageSource, serviceSource } from "./templates.js";
import { XmlEditor } from "./xml-editor.js";

const FLOWS_FILE = "/WEB-INF/business-flows.xml";

/** By their paths in the application's folder. */
interface Changes {
  readonly created: Readonly<Record<string, string>>;
  readonly edited: Readonly<Record<string, Buffer>>;
}

interface Project {
  readonly environment: Environment;
  readonly module: ModuleDeclaration;
  /** The default module's first file. */
  readonly configPath: string;
}

const GENERATORS = { action: addAction, form: addForm, flow: addFlow };

/** Adds a class and its entry in the XML, and gives the paths of the files that it wrote. It overwrites nothing. */
export async function generate(kind: string, name: string, folder: string): Promise<string[]> {
  if (!Object.hasOwn(GENERATORS, kind)) {
    const kinds = Object.keys(GENERATORS);
    throw new UsageError(`Cannot generate "${kind}".${didYouMean(kind, kinds) || ` Use one of: ${kinds.join(", ")}.`}`);
  }
  const { created, edited } = GENERATORS[kind as keyof typeof GENERATORS](name, await openProject(folder));
  const taken = Object.keys(created).find((path) => existsSync(join(folder, path)));
  if (taken) throw new UsageError(`${taken} exists already.`);
  const files = Object.entries({ ...created, ...edited });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return files.map(([path]) => path);
}

async function openProject(folder: string): Promise<Project> {
  const diagnostics: Diagnostic[] = [];
  const environment = await openEnvironment(folder, {}, { report: (one) => diagnostics.push(one), onClose: () => {} });
  const { web, webRoot, report } = environment;
  const controller = web.servlets.find(
    ({ className, parameters }) => className.endsWith("ActionServlet") || parameters.has("config"),
  );
  const [module] = controller ? readModules(controller, [webRoot], report) : [];
  webRoot.readXml(FLOWS_FILE, report);
  throwIfErrors(diagnostics);
  if (!module) throw new UsageError("web.xml declares no ActionServlet.");
  const configPath = controller?.parameters.get("config")?.split(",")[0]?.trim() ?? "/WEB-INF/struts-config.xml";
  return { environment, module, configPath };
}

function addAction(name: string, project: Project): Changes {
  const names = new Names(name, "Action", project.environment.classes.names());
  const path = `/${names.stem}`;
  const page = `/WEB-INF/pages/${names.stem}.jsp`;
  const { webRoot } = project.environment;
  if (project.module.actions.has(path)) throw new UsageError(`There is a mapping "${path}" already.`);
  return {
    created: {
      [names.file]: actionSource(names),
      ...(!webRoot.isFile(page) && { [webRoot.nameOf(page)]: pageSource() }),
    },
    edited: addToSection(project, "action-mappings", [
      `<action path="${path}" type="${names.className}">`,
      `  <forward name="success" path="${page}"/>`,
      "</action>",
    ]),
  };
}

function addForm(name: string, project: Project): Changes {
  const names = new Names(name, "Form", project.environment.classes.names());
  const bean = `${names.stem}Form`;
  if (project.module.formBeans.has(bean)) throw new UsageError(`There is a form bean "${bean}" already.`);
  return {
    created: { [names.file]: formSource(names) },
    edited: addToSection(project, "form-beans", [`<form-bean name="${bean}" type="${names.className}"/>`]),
  };
}

function addFlow(name: string, { environment: { webRoot, classes, report } }: Project): Changes {
  const names = new Names(name, "Service", classes.names());
  const service = `${names.stem}Service`;
  const declared = webRoot.readXml(FLOWS_FILE, report)?.children.map((child) => child.attribute("name")) ?? [];
  const taken = [names.stem, service].find((one) => declared.includes(one));
  if (taken) throw new UsageError(`There is a flow or a service "${taken}" already.`);
  const editor = new XmlEditor(webRoot.read(FLOWS_FILE)?.bytes ?? Buffer.from(EMPTY_FLOWS));
  editor.insert("business-flows", [`<service name="${service}" type="${names.className}"/>`], ["flow"]);
  editor.insert("business-flows", [
    `<flow name="${names.stem}">`,
    `  <call service="${service}" method="run"/>`,
    "</flow>",
  ]);
  return { created: { [names.file]: serviceSource(names) }, edited: { [webRoot.nameOf(FLOWS_FILE)]: editor.bytes() } };
}

function addToSection(
  { environment, configPath }: Project,
  section: string,
  lines: readonly string[],
): Changes["edited"] {
  const file = environment.webRoot.read(configPath);
  if (!file) throw new UsageError(`There is no file ${configPath}.`);
  const editor = new XmlEditor(file.bytes);
  // The DTD wants the sections in order, and other tools may check it.
  if (!editor.has(section))
    editor.insert("struts-config", [`<${section}/>`], SECTIONS.slice(SECTIONS.indexOf(section)));
  editor.insert(section, lines);
  return { [file.name]: editor.bytes() };
}
