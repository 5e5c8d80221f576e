import type { ClassReference } from "../../config/web-config.js";
import type { Position } from "../../diagnostics/source-file.js";
import type { Variables } from "../../el/standalone.js";
import type { MaybeAsync } from "../../values/maybe-async.js";

/** What business-flows.xml says. Reading it runs none of the application's code. */
export interface FlowDefinitions {
  readonly services: ReadonlyMap<string, ServiceDefinition>;
  readonly flows: ReadonlyMap<string, FlowDefinition>;
}

/** A name, and where it was written. */
export interface Reference {
  readonly name: string;
  readonly at: Position;
}

export interface Expression {
  readonly text: string;
  evaluate(variables: Variables): MaybeAsync<unknown>;
}

export type Dependency =
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "service" | "dataSource"; readonly target: Reference };

export interface ServiceDefinition extends Reference {
  /** Its name is empty for a service that is a Spring bean. */
  readonly type: ClassReference;
  readonly bean: Reference | undefined;
  /** For the constructor. */
  readonly arguments: readonly Dependency[];
  readonly properties: readonly (readonly [Reference, Dependency])[];
  /** The method to call at shutdown. */
  readonly destroy: Reference | undefined;
}

export interface FlowDefinition extends Reference {
  readonly steps: readonly Step[];
}

export interface Invocation {
  readonly service: Reference;
  readonly method: Reference;
  readonly arguments: readonly Expression[];
  /** Like the delay, in milliseconds. */
  readonly timeout: number | undefined;
  readonly retries: number;
  readonly retryDelay: number;
}

/** Where a result goes: into the state, into a variable that ends with the flow, or both. */
export interface Destination {
  readonly into: string | undefined;
  readonly variable: string | undefined;
}

export type StepBody =
  | ({ readonly kind: "call"; readonly call: Invocation; readonly compensation: Invocation | undefined } & Destination)
  | ({ readonly kind: "set"; readonly value: Expression } & Destination)
  | { readonly kind: "run"; readonly flow: Reference }
  | { readonly kind: "sequence" | "parallel" | "choose"; readonly steps: readonly Step[] }
  | { readonly kind: "transaction"; readonly dataSource: Reference; readonly steps: readonly Step[] }
  | {
      readonly kind: "for-each";
      readonly items: Expression;
      readonly variable: string;
      readonly collect: { readonly value: Expression; readonly into: string } | undefined;
      readonly steps: readonly Step[];
    };

export type Step = StepBody & { readonly at: Position; readonly condition: Expression | undefined };

export type StepOf<Kind extends Step["kind"]> = Step & { readonly kind: Kind };

/** The steps and all that are nested in them, without those of sub-flows. */
export function allSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => ("steps" in step ? [step, ...allSteps(step.steps)] : step));
}

export function stepsOfAllFlows({ flows }: FlowDefinitions): Step[] {
  return Array.from(flows.values()).flatMap(({ steps }) => allSteps(steps));
}

export function invocationsOf(step: Step): Invocation[] {
  if (step.kind !== "call") return [];
  return step.compensation ? [step.call, step.compensation] : [step.call];
}
