import { declaresDataSources } from "../db/declared.js";
import { Container } from "../http/container.js";
import { type ErrorLocations, ErrorPages, type Explain } from "../http/error-pages.js";
import { type Listener, Listeners } from "../http/listeners.js";
import { type MappedFilter, type NamedServlet, Router } from "../http/router.js";
import { type Filter, type HttpServlet, ServletConfig } from "../http/servlet.js";
import { openSessionStore } from "../http/sessions/open-store.js";
import type { SessionStore } from "../http/sessions/session-store.js";
import { StaticServlet } from "../http/static-servlet.js";
import { UrlPatterns } from "../http/url-patterns.js";
import { PageServlet } from "../pages/page-servlet.js";
import { DeclaredServlet, startServlet } from "./declared-servlet.js";
import type { Environment } from "./environment.js";
import { pagesEncoding } from "./pages-encoding.js";
import { problems } from "./problems.js";
import { startComponent } from "./start-component.js";

/** What `kingpost dev` adds. No setting or option leads here, so production cannot have it by mistake. */
export interface Development {
  readonly explain: Explain;
  /** Gives a store that also has the sessions of the application's previous start. */
  wrapSessions(store: SessionStore, environment: Environment): SessionStore;
}

/** Starts an application's parts in the order that a servlet container does. Problems go to `environment.report`. */
export async function startContainer(environment: Environment, development?: Development): Promise<Container> {
  const { web, webRoot, context, settings, logs } = environment;
  const servlets = web.servlets.map((declaration) => new DeclaredServlet(declaration, environment));
  for (const servlet of servlets) await servlet.read();
  const modules = servlets.flatMap((servlet) => servlet.modules);

  if (declaresDataSources(environment, modules)) {
    await (await import("../db/start.js")).startDataSources(environment, modules);
  }
  const listeners = await startListeners(environment);
  const filters = await startFilters(environment);
  await startServlets(servlets);
  if (webRoot.isFile("/WEB-INF/business-flows.xml")) {
    await (await import("../flow/start.js")).startFlows(environment, modules);
  }

  warnOfClosedDoors(environment);

  const sessions = await openSessionStore(environment, listeners);
  let charset = settings.requestEncoding;
  return new Container({
    context,
    listeners,
    sessions: development?.wrapSessions(sessions, environment) ?? sessions,
    router: new Router(await mapServlets(servlets, environment), filters, web.welcomeFiles, webRoot),
    errorPages: new ErrorPages(await errorLocations(environment), logs.get("kingpost.http"), development?.explain),
    defaultCharset: () => (charset ??= pagesEncoding(webRoot, web, modules[0]?.getControllerConfig().getContentType())),
  });
}

function warnOfClosedDoors({ web, settings, report }: Environment): void {
  const message = 'Everyone is denied here until kingpost.config.ts has an "authenticate" function.';
  for (const { roles, at } of settings.authenticate ? [] : web.security.constraints) {
    if (roles?.length) report(problems.warning("unenforceable-constraint", at, message));
  }
}

async function startListeners(environment: Environment): Promise<Listeners> {
  const listeners = new Listeners(environment.logs.get("kingpost.http"));
  const event = { getServletContext: () => environment.context };
  for (const reference of environment.web.listeners) {
    await startComponent<Listener>(reference, environment, async (listener) => {
      await listener.contextInitialized?.(event);
      environment.onClose(() => listener.contextDestroyed?.(event));
      listeners.add(listener);
    });
  }
  return listeners;
}

async function startFilters(environment: Environment): Promise<MappedFilter[]> {
  const instances = new Map<string, Filter | undefined>();
  for (const declaration of environment.web.filters) {
    const config = new ServletConfig(declaration, environment.context);
    instances.set(
      declaration.name,
      await startComponent<Filter>(declaration, environment, (filter) => filter.init?.(config)),
    );
  }
  return environment.web.filterMappings.flatMap((mapping) => {
    const instance = instances.get(mapping.filter);
    return instance ? { ...mapping, instance } : [];
  });
}

async function startServlets(servlets: readonly DeclaredServlet[]): Promise<void> {
  const eager = servlets.filter((servlet) => servlet.rank() !== undefined);
  for (const servlet of eager.sort((left, right) => Number(left.rank()) - Number(right.rank()))) await servlet.start();
  for (const servlet of eager) await servlet.finishStarting();
}

async function mapServlets(
  servlets: readonly DeclaredServlet[],
  environment: Environment,
): Promise<UrlPatterns<NamedServlet>> {
  const startBuiltIn = async (name: string, servlet: HttpServlet): Promise<NamedServlet> => {
    await startServlet(servlet, { name, parameters: new Map() }, environment);
    return {
      name,
      servesFiles: servlet instanceof StaticServlet,
      service: (request, response) => servlet.service(request, response),
    };
  };
  const builtIn = {
    default: await startBuiltIn("default", new StaticServlet()),
    jsp: await startBuiltIn("jsp", new PageServlet()),
  };
  const patterns = new UrlPatterns(builtIn.default);
  for (const pattern of ["*.jsp", "*.jspx", ...pageExtensions(environment)]) patterns.add(pattern, builtIn.jsp);
  for (const [pattern, name] of environment.web.builtInPatterns) patterns.add(pattern, builtIn[name]);
  for (const servlet of servlets) for (const pattern of servlet.declaration.patterns) patterns.add(pattern, servlet);
  return patterns;
}

/** A `jsp-property-group` on `*.html` makes pages of those files. */
function pageExtensions({ web }: Environment): string[] {
  const groups = web.element.child("jsp-config")?.childrenNamed("jsp-property-group") ?? [];
  return groups.flatMap((group) => group.childTexts("url-pattern")).filter((pattern) => pattern.startsWith("*."));
}

async function errorLocations({ web, classes, report }: Environment): Promise<ErrorLocations> {
  const locations = new Map<unknown, string>();
  for (const { status, exception, location } of web.errorPages) {
    const type = exception && (await classes.loadClass(exception, report, { ifMissing: "warning" }));
    if (type || !exception) locations.set(type ?? status, location);
  }
  return locations;
}
