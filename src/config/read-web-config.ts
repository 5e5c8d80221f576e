import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { SourceFile } from "../diagnostics/source-file.js";
import type { WebRoot } from "../http/web-root.js";
import { ElementReader } from "./element-reader.js";
import { problems } from "./problems.js";
import { readSecurity } from "./read-security.js";
import { readXml } from "./read-xml.js";
import {
  type ComponentConfig,
  DISPATCHER_TYPES,
  type ErrorPage,
  type FilterMapping,
  type ServletDeclaration,
  type WebConfig,
} from "./web-config.js";
import { XmlElement } from "./xml-element.js";

const WEB_XML = "/WEB-INF/web.xml";
const DEFAULT_WELCOME_FILES = ["index.html", "index.htm", "index.jsp"];
const DEFAULT_SESSION_MINUTES = 30;
const LATEST_VERSION = 4;

/** Stands in for a missing web.xml. */
const IMPLIED_WEB_XML = `<web-app>
  <servlet>
    <servlet-name>action</servlet-name>
    <servlet-class>org.apache.struts.action.ActionServlet</servlet-class>
  </servlet>
  <servlet-mapping><servlet-name>action</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping>
</web-app>`;

const SECTIONS =
  `absolute-ordering context-param data-source default-context-path deny-uncovered-http-methods description
  display-name distributable ejb-local-ref ejb-ref env-entry error-page filter filter-mapping icon jsp-config listener
  locale-encoding-mapping-list login-config message-destination message-destination-ref mime-mapping module-name
  persistence-context-ref persistence-unit-ref post-construct pre-destroy request-character-encoding resource-env-ref
  resource-ref response-character-encoding security-constraint security-role service-ref servlet servlet-mapping
  session-config taglib welcome-file-list`.split(/\s+/);

export function readWebConfig(webRoot: WebRoot, report: Report): WebConfig {
  const root = readRoot(webRoot, report);
  const reader = new ElementReader(report);
  reader.allowChildren(root, SECTIONS);
  const servlets = root.childrenNamed("servlet").map((servlet) => readServlet(servlet, root, reader));
  const filters = root.childrenNamed("filter").map((filter) => readComponent(filter, "filter", reader));
  const welcomeFiles = root.childrenNamed("welcome-file-list").flatMap((list) => list.childTexts("welcome-file"));
  const timeout = root.child("session-config")?.child("session-timeout");
  return {
    version: versionOf(root),
    displayName: root.childText("display-name"),
    contextParameters: pairsOf(root.childrenNamed("context-param"), "param-name", "param-value"),
    listeners: root.childrenNamed("listener").map((listener) => reader.classReference(listener, "listener-class")),
    filters,
    filterMappings: root.childrenNamed("filter-mapping").map((one) => readFilterMapping(one, filters, reader)),
    servlets,
    builtInPatterns: readBuiltInPatterns(root, servlets, reader),
    welcomeFiles: welcomeFiles.length > 0 ? welcomeFiles : DEFAULT_WELCOME_FILES,
    errorPages: root.childrenNamed("error-page").map((page) => readErrorPage(page, reader)),
    mimeTypes: pairsOf(root.childrenNamed("mime-mapping"), "extension", "mime-type"),
    sessionTimeoutMinutes: reader.integer(timeout) ?? DEFAULT_SESSION_MINUTES,
    security: readSecurity(root, reader),
    element: root,
  };
}

function readRoot(webRoot: WebRoot, report: Report): XmlElement {
  const name = webRoot.nameOf(WEB_XML);
  const root = webRoot.isFile(WEB_XML)
    ? webRoot.readXml(WEB_XML, report)
    : readXml({ name, bytes: Buffer.from(IMPLIED_WEB_XML) }, report);
  return root ?? new XmlElement("web-app", new Map(), new SourceFile(name, "").positionAt(0));
}

/** Up to 2.3 the version stands only in the DOCTYPE. */
function versionOf(root: XmlElement): number {
  const inDoctype = /DTD Web Application (2\.\d)/.exec(root.position.source.text)?.[1];
  return Number(inDoctype ?? root.attribute("version") ?? LATEST_VERSION);
}

function readComponent(element: XmlElement, kind: "servlet" | "filter", reader: ElementReader): ComponentConfig {
  const parameters = element.childrenNamed("init-param");
  return {
    ...reader.classReference(element, element.child("jsp-file") ? "jsp-file" : `${kind}-class`),
    name: reader.childText(element, `${kind}-name`),
    parameters: pairsOf(parameters, "param-name", "param-value"),
    parameterPositions: new Map(
      parameters.map((one) => [one.childText("param-name") ?? "", (one.child("param-value") ?? one).position]),
    ),
  };
}

function readServlet(element: XmlElement, root: XmlElement, reader: ElementReader): ServletDeclaration {
  const component = readComponent(element, "servlet", reader);
  const mappings = root.childrenNamed("servlet-mapping");
  return {
    ...component,
    jspFile: element.childText("jsp-file"),
    loadOnStartup: reader.integer(element.child("load-on-startup")),
    patterns: mappings
      .filter((mapping) => mapping.childText("servlet-name") === component.name)
      .flatMap((mapping) => reader.urlPatterns(mapping)),
  };
}

function readBuiltInPatterns(
  root: XmlElement,
  servlets: readonly ServletDeclaration[],
  reader: ElementReader,
): WebConfig["builtInPatterns"] {
  const patterns = new Map<string, "default" | "jsp">();
  const declared = servlets.map(({ name }) => name);
  for (const mapping of root.childrenNamed("servlet-mapping")) {
    const name = reader.reference(mapping, "servlet-name", [...declared, "default", "jsp"]);
    if (declared.includes(name) || (name !== "default" && name !== "jsp")) continue;
    for (const pattern of reader.urlPatterns(mapping)) patterns.set(pattern, name);
  }
  return patterns;
}

function readFilterMapping(
  element: XmlElement,
  filters: readonly ComponentConfig[],
  reader: ElementReader,
): FilterMapping {
  const dispatchers = element.childrenNamed("dispatcher").flatMap(({ text, position }) => {
    const type = DISPATCHER_TYPES.find((known) => known === text.trim().toUpperCase());
    const hint = didYouMean(text.trim(), DISPATCHER_TYPES);
    if (!type) reader.report(problems.error("invalid-setting", position, `"${text}" is not a dispatcher.${hint}`));
    return type ?? [];
  });
  const declared = filters.map(({ name }) => name);
  return {
    filter: reader.reference(element, "filter-name", declared),
    patterns: reader.urlPatterns(element),
    servlets: element.childTexts("servlet-name"),
    dispatchers: dispatchers.length > 0 ? dispatchers : ["REQUEST"],
  };
}

function readErrorPage(element: XmlElement, reader: ElementReader): ErrorPage {
  return {
    status: reader.integer(element.child("error-code")),
    exception: element.child("exception-type") && reader.classReference(element, "exception-type"),
    location: reader.childText(element, "location"),
  };
}

function pairsOf(elements: readonly XmlElement[], key: string, value: string): Map<string, string> {
  return new Map(elements.map((element) => [element.childText(key) ?? "", element.childText(value) ?? ""]));
}
