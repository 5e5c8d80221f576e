import { basename, dirname, resolve } from "node:path";
import { type Environment, environmentOf } from "../../app/environment.js";
import { DEFAULT_SETTINGS } from "../../app/settings.js";
import type { ModuleDeclaration } from "../../config/declaration.js";
import { readModules } from "../../config/read-modules.js";
import { readStrutsConfig } from "../../config/read-struts-config.js";
import { readWebConfig } from "../../config/read-web-config.js";
import type { ServletDeclaration } from "../../config/web-config.js";
import { ActionServlet } from "../../controller/action-servlet.js";
import { type Diagnostic, type Report, throwIfErrors } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { FlowDefinitions } from "../../flow/definition/definitions.js";
import { FLOWS_FILE, readFlows } from "../../flow/definition/read-flows.js";
import { ServletContext } from "../../http/servlet-context.js";
import { WebRoot } from "../../http/web-root.js";
import { Logs } from "../../logging/logs.js";
import { InertClassLoader } from "./inert-class-loader.js";
import { type Layout, layoutOf } from "./layout.js";
import { type Module, readModule } from "./read-module.js";
import { isKindOf } from "./source-index.js";

/** What an application's files say. None of its code has run, not even kingpost.config.ts. */
export interface Application {
  readonly environment: Environment;
  readonly classes: InertClassLoader;
  readonly modules: readonly Module[];
  /** Undefined if there is no business-flows.xml, or it cannot be read. */
  readonly flows: FlowDefinitions | undefined;
}

/** The problems after which a file's contents are not known. */
const UNREADABLE = ["malformed-xml", "refused-entity"];

/** Without a web.xml to ask, these are taken to lead to the controller. */
const USUAL_PATTERNS = ["/do/*", "*.action", "*.do"];

export function isUnreadable({ code }: Diagnostic): boolean {
  return UNREADABLE.includes(code);
}

export async function readApplication(folder: string, report: Report): Promise<Application> {
  const { environment, classes } = openInertly(layoutOf(folder), report);
  const { web, webRoot } = environment;
  const places = [webRoot, ...classes.classPath];
  const modules: Module[] = [];
  for (const servlet of web.servlets) {
    if (!(await isController(servlet, classes, webRoot))) continue;
    for (const declaration of readModules(servlet, places, report)) {
      modules.push(await readModule(declaration, { servlet, places, classes, report }));
    }
  }
  const flowsXml = webRoot.readXml(FLOWS_FILE, report);
  return { environment, classes, modules, flows: flowsXml && readFlows(flowsXml, report) };
}

/** For describing an application, or a lone struts-config.xml. Throws only if a file cannot be read at all. */
export async function readToDescribe(path: string): Promise<Application> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const isFile = new WebRoot(dirname(resolve(path))).isFile(basename(path));
  const application = await (isFile ? readLoneConfig : readApplication)(path, report);
  throwIfErrors(diagnostics.filter(isUnreadable));
  return application;
}

async function readLoneConfig(file: string, report: Report): Promise<Application> {
  const xml = new WebRoot(dirname(resolve(file))).readXml(basename(file), report);
  if (xml && xml.name !== "struts-config") {
    throw new UsageError(`"${file}" holds <${xml.name}>, not <struts-config>.`);
  }
  const declaration: ModuleDeclaration = readStrutsConfig("", xml ? [xml] : [], report);
  // Nothing lies below a file, so whatever is beside it is not taken for a part of the application.
  const root = resolve(file);
  const { environment, classes } = openInertly({ root, webRoot: new WebRoot(root), javaFolders: [] }, report);
  const servlets = environment.web.servlets.map((servlet) => ({ ...servlet, patterns: USUAL_PATTERNS }));
  const read = (servlet: ServletDeclaration) => readModule(declaration, { servlet, places: [], classes, report });
  return { environment, classes, modules: await Promise.all(servlets.map(read)), flows: undefined };
}

function openInertly(layout: Layout, report: Report): Pick<Application, "environment" | "classes"> {
  const { root, webRoot } = layout;
  const classes = new InertClassLoader(layout);
  const settings = DEFAULT_SETTINGS;
  const logs = new Logs({
    levels: { root: "silent" },
    format: settings.logFormat,
    requestId: () => undefined,
    mapStack: (stack) => stack,
  });
  const web = readWebConfig(webRoot, report);
  const context = new ServletContext({ root, settings, webRoot, web, classes, logs, report, onClose: () => {} });
  return { environment: environmentOf(context), classes };
}

/** A class that cannot be seen into gives itself away by its name or its parameters. */
async function isController(servlet: ServletDeclaration, { sources }: InertClassLoader, webRoot: WebRoot) {
  if (servlet.jspFile !== undefined) return false;
  const known = isKindOf(await sources.lineageOf(servlet.className), ActionServlet);
  if (known !== undefined) return known;
  if (servlet.parameters.has("config")) return /struts/i.test(servlet.parameters.get("config") ?? "");
  const looksLikeOne = /Action(Component)?Servlet$/.test(servlet.className) || servlet.patterns.includes("*.do");
  return looksLikeOne && webRoot.isFile("/WEB-INF/struts-config.xml");
}
