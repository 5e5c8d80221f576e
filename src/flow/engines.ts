import type { ServletContext } from "../http/servlet-context.js";
import { IllegalStateException } from "../values/exceptions.js";
import { FLOWS_FILE } from "./definition/read-flows.js";
import type { FlowEngine } from "./engine/flow-engine.js";

const engines = new WeakMap<ServletContext, FlowEngine>();

export function registerFlows(context: ServletContext, engine: FlowEngine): void {
  engines.set(context, engine);
}

/** The flows of an application, for code that runs one itself, such as a job. */
export function flowsOf(context: ServletContext): FlowEngine {
  const engine = engines.get(context);
  if (!engine) throw new IllegalStateException(`The application has no ${FLOWS_FILE}, or has not read it yet.`);
  return engine;
}
