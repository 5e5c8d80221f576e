import type { ActionMapping } from "../config/action-mapping.js";
import { asWarnings } from "../config/attribute-reader.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { type CodeNames, namesIn } from "../inspect/application/code-names.js";
import { Navigator } from "../inspect/application/navigator.js";
import type { Application } from "../inspect/application/read-application.js";
import type { DeclaredBundle } from "../inspect/application/read-bundles.js";
import type { Module } from "../inspect/application/read-module.js";
import type { Page } from "../inspect/application/read-pages.js";
import type { Lineage, SourceModule } from "../inspect/application/source-index.js";
import { LOCATION, ROOT_LOADER } from "../spring/definitions/config-locations.js";
import type { BeanDefinition } from "../spring/definitions/definitions.js";
import { readSpringApplication, type SpringApplication } from "../spring/definitions/read-application.js";
import type { MaybeAsync } from "../values/maybe-async.js";

/** All that has been read of the application under check. */
export interface Subject extends Application {
  readonly navigator: Navigator;
  readonly mappings: readonly Mapped[];
  /** Those of all modules. */
  readonly bundles: readonly DeclaredBundle[];
  readonly spring: SpringApplication;
  readonly pages: readonly Page[];
  /** The paths of all that is in the web root. */
  readonly files: readonly string[];
  readonly code: ReadonlyMap<SourceModule, CodeNames>;
}

export interface Mapped {
  readonly mapping: ActionMapping;
  readonly module: Module;
  /** Of its action: the mapping's type, or the class of the Spring bean to which it delegates. */
  readonly className: string;
  readonly lineage: Lineage;
}

export type Check = (subject: Subject, report: Report) => MaybeAsync<void>;

export async function subjectOf(application: Application, pages: readonly Page[], report: Report): Promise<Subject> {
  const { sources } = application.classes;
  const spring = readSpring(application, report);
  const mappings: Mapped[] = [];
  for (const module of application.modules) {
    for (const mapping of module.config.findActionConfigs()) {
      const delegate = mapping.declaration && spring.delegates.get(mapping.declaration);
      const className = (delegate ? classOfBean(delegate) : mapping.getType()) ?? "";
      mappings.push({ mapping, module, className, lineage: await sources.lineageOf(className) });
    }
  }
  const code = new Map(sources.modules().map((module) => [module, namesIn(module)]));
  const bundles = application.modules.flatMap((module) => module.bundles);
  const files = application.environment.webRoot.files();
  return { ...application, navigator: new Navigator(application), mappings, spring, bundles, pages, files, code };
}

/** Where a listener of the application's own starts the root context, its beans are out of sight. */
function readSpring({ environment, modules }: Application, report: Report): SpringApplication {
  const { listeners, servlets, contextParameters } = environment.web;
  const hasStockLoader = [...listeners, ...servlets].some(({ className }) => ROOT_LOADER.test(className));
  const isRootHidden = contextParameters.has(LOCATION) && !hasStockLoader;
  const declarations = modules.map(({ config }) => config.declaration);
  return readSpringApplication(environment, declarations, isRootHidden ? asWarnings(report) : report);
}

/** Undefined if a factory makes it. */
function classOfBean({ type, factoryMethod }: BeanDefinition): string | undefined {
  return factoryMethod ? undefined : type?.className;
}

/** Whether the application's TypeScript has this text anywhere: a reason to doubt what configuration alone suggests. */
export function codeMentions({ code }: Subject, text: string): boolean {
  return [...code.keys()].some(({ source }) => source.text.includes(text));
}
