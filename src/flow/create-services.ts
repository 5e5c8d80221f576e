import type { Environment } from "../app/environment.js";
import { writeProperty } from "../beans/write.js";
import type { Position } from "../diagnostics/source-file.js";
import { constructed } from "../values/construction.js";
import { asError } from "../values/exceptions.js";
import type { Dependency, FlowDefinitions, Reference, ServiceDefinition } from "./definition/definitions.js";
import { type DataSourceLookup, dataSourceNamed, methodNamed } from "./engine/link.js";
import { problems } from "./problems.js";

/** Makes one instance of each service, from top to bottom. One that cannot be made is reported and left out. */
export async function createServices(
  { services }: FlowDefinitions,
  environment: Environment,
  dataSources: DataSourceLookup,
): Promise<Map<string, object>> {
  const factory = new ServiceFactory(environment, dataSources);
  for (const definition of services.values()) {
    await (definition.bean ? factory.adopt(definition.name, definition.bean) : factory.create(definition));
  }
  return factory.services;
}

/** Stands for a dependency whose absence has been reported already. */
const MISSING = Symbol("missing");

class ServiceFactory {
  readonly services = new Map<string, object>();

  constructor(
    private readonly environment: Environment,
    private readonly dataSources: DataSourceLookup,
  ) {}

  async adopt(name: string, bean: Reference): Promise<void> {
    const { findBean } = await import("../spring/container/contexts.js");
    const service = await findBean({ value: bean.name, at: bean.at }, this.environment);
    if (service !== undefined) this.services.set(name, Object(service));
  }

  async create({ name, type, arguments: dependencies, properties, destroy }: ServiceDefinition): Promise<void> {
    const { classes, report } = this.environment;
    const Service = type.className === "" ? undefined : await classes.loadClass(type, report);
    if (!Service) return;
    let at: Position = type.at;
    try {
      const values = await Promise.all(dependencies.map((dependency) => this.#resolve(dependency)));
      if (values.includes(MISSING)) return;
      const service = await constructed<object>(Reflect.construct(Service, values));
      const close = destroy && methodNamed(destroy, service, report);
      if (close) this.environment.onClose(async () => void (await close()));
      for (const [property, dependency] of properties) {
        at = property.at;
        const value = await this.#resolve(dependency);
        if (value !== MISSING) await writeProperty(service, property.name, value);
      }
      this.services.set(name, service);
    } catch (error) {
      report(
        problems.error("failing-service", at, `The service "${name}" cannot be set up: ${asError(error).message}`),
      );
    }
  }

  async #resolve(dependency: Dependency): Promise<unknown> {
    const { web, context, report } = this.environment;
    switch (dependency.kind) {
      case "service":
        return this.services.get(dependency.target.name) ?? MISSING;
      case "dataSource":
        return dataSourceNamed(dependency.target, this.dataSources, report) ?? MISSING;
      case "value": {
        const variables = new Map<string, unknown>([
          ["env", { ...process.env }],
          ["initParam", web.contextParameters],
          ["applicationScope", new Map(context.getAttributeNames().map((name) => [name, context.getAttribute(name)]))],
        ]);
        return dependency.value.evaluate((name) => variables.get(name));
      }
    }
  }
}
