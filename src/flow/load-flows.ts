import { readFileSync } from "node:fs";
import { readXml } from "../config/read-xml.js";
import { type Diagnostic, DiagnosticError, throwIfErrors } from "../diagnostics/diagnostic.js";
import { readFlows } from "./definition/read-flows.js";
import { FlowEngine, type FlowLogger } from "./engine/flow-engine.js";
import type { Transactional } from "./engine/flow-run.js";
import { link } from "./engine/link.js";
import { problems } from "./problems.js";

export interface FlowOptions {
  /** An object for each service that the file declares. */
  readonly services: Readonly<Record<string, object>>;
  /** By name; a `<transaction>` that names none uses "default". */
  readonly dataSources?: Readonly<Record<string, Transactional>>;
  readonly logger?: FlowLogger;
}

const SILENT: FlowLogger = { info: () => undefined, error: () => undefined };

/** The flows of a file, outside any application, with services that the caller has made. Throws if the file is wrong. */
export function loadFlows(file: string, options: FlowOptions): FlowEngine {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const xml = readXml({ name: file, bytes: readFileSync(file) }, report);
  if (!xml) throw new DiagnosticError(diagnostics);

  const definitions = readFlows(xml, report);
  const services = new Map(Object.entries(options.services));
  for (const { name, at } of definitions.services.values()) {
    if (!services.has(name))
      report(problems.error("failing-service", at, `No object was given for the service "${name}".`));
  }
  const sources = new Map(Object.entries(options.dataSources ?? {}));
  const dataSources = { names: () => [...sources.keys()], find: (name: string) => sources.get(name) ?? null };
  const links = link(definitions, { services, dataSources }, report);
  throwIfErrors(diagnostics);
  return new FlowEngine(definitions, links, options.logger ?? SILENT);
}
