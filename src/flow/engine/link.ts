import { type BoundMethod, findMethod, methodNames } from "../../beans/methods.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { asError } from "../../values/exceptions.js";
import {
  type FlowDefinitions,
  type Invocation,
  invocationsOf,
  type Reference,
  stepsOfAllFlows,
} from "../definition/definitions.js";
import { problems } from "../problems.js";
import type { Links, Transactional } from "./flow-run.js";

export interface DataSourceLookup {
  names(): readonly string[];
  /** Throws for one that is declared but cannot be used. */
  find(name: string): Transactional | null;
}

export interface Collaborators {
  /** A service that is missing here has been reported already. */
  readonly services: ReadonlyMap<string, object>;
  readonly dataSources: DataSourceLookup;
}

/** Finds the method of each call and the data source of each transaction, and reports those that do not exist. */
export function link(definitions: FlowDefinitions, { services, dataSources }: Collaborators, report: Report): Links {
  const methods = new Map<Invocation, BoundMethod | undefined>();
  const sources = new Map<Reference, Transactional | undefined>();
  for (const step of stepsOfAllFlows(definitions)) {
    if (step.kind === "transaction")
      sources.set(step.dataSource, dataSourceNamed(step.dataSource, dataSources, report));
    for (const invocation of invocationsOf(step)) {
      const service = services.get(invocation.service.name);
      methods.set(invocation, service && methodNamed(invocation.method, service, report));
    }
  }
  return {
    flow: ({ name }) => definitions.flows.get(name) ?? unlinked(name),
    method: (invocation) => methods.get(invocation) ?? unlinked(invocation.method.name),
    dataSource: (reference) => sources.get(reference) ?? unlinked(reference.name),
  };
}

export function methodNamed({ name, at }: Reference, service: object, report: Report): BoundMethod | undefined {
  const method = findMethod(service, name);
  if (method || name === "") return method ?? undefined;
  // An arrow function in a field, or a stand-in written as an object literal.
  const field: unknown = Object.getOwnPropertyDescriptor(service, name)?.value;
  if (typeof field === "function") return (...values) => field.apply(service, values);
  const message = `The service has no public method "${name}".${didYouMean(name, methodNames(service))}`;
  report(problems.error("unknown-service-method", at, message));
  return undefined;
}

export function dataSourceNamed(
  { name, at }: Reference,
  sources: DataSourceLookup,
  report: Report,
): Transactional | undefined {
  const names = sources.names();
  const known = names.length > 0 ? `There are: ${names.join(", ")}.` : "None is configured.";
  let reason = `There is no data source "${name}". ${known}`;
  try {
    const source = sources.find(name);
    if (source) return source;
  } catch (error) {
    reason = asError(error).message;
  }
  report(problems.error("unknown-data-source", at, reason));
  return undefined;
}

function unlinked(name: string): never {
  throw new Error(`"${name}" was not found at start-up.`);
}
