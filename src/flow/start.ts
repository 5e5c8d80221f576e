import type { Environment } from "../app/environment.js";
import type { ModuleConfig } from "../config/module-config.js";
import { declaresDataSources } from "../db/declared.js";
import { checkMappings } from "./check-mappings.js";
import { createServices } from "./create-services.js";
import { FLOWS_FILE, readFlows } from "./definition/read-flows.js";
import { FlowEngine } from "./engine/flow-engine.js";
import { type DataSourceLookup, link } from "./engine/link.js";
import { registerFlows } from "./engines.js";

export async function startFlows(environment: Environment, modules: readonly ModuleConfig[]): Promise<void> {
  const { webRoot, classes, context, logs, report } = environment;
  const xml = webRoot.readXml(FLOWS_FILE, report);
  if (!xml) return;
  const definitions = readFlows(xml, report);
  for (const module of modules) await checkMappings(module, definitions, classes, report);

  const dataSources = await dataSourcesOf(environment, modules);
  const services = await createServices(definitions, environment, dataSources);
  const links = link(definitions, { services, dataSources }, report);
  registerFlows(context, new FlowEngine(definitions, links, logs.get("kingpost.flow")));
}

/** Flows without a database do not load the code for one. */
async function dataSourcesOf(environment: Environment, modules: readonly ModuleConfig[]): Promise<DataSourceLookup> {
  if (!declaresDataSources(environment, modules)) return { names: () => [], find: () => null };
  return (await import("../db/data-sources.js")).dataSourcesOf(environment);
}
