import type { ActionMapping } from "../../config/action-mapping.js";
import { FLOW_NAME } from "../../flow/actions/invoke-actions.js";
import { allSteps } from "../../flow/definition/definitions.js";
import { namesIn } from "../application/code-names.js";
import { type Exit, exitBy, exitsOf, flowNamedBy } from "../application/exits.js";
import { type Destination, Navigator } from "../application/navigator.js";
import type { Application } from "../application/read-application.js";
import type { Module } from "../application/read-module.js";

export interface ChartNode {
  readonly id: string;
  /** A `mention` stands for an action that is drawn elsewhere. */
  readonly kind: "action" | "page" | "flow" | "missing" | "elsewhere" | "mention";
  readonly title: string;
  readonly details: readonly string[];
}

export interface ChartEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: "forward" | "redirect" | "failure" | "runs";
  readonly label: string;
}

/** An application's actions, pages and flows, and the ways between them. */
export interface Chart {
  readonly nodes: readonly ChartNode[];
  readonly edges: readonly ChartEdge[];
}

export async function chartOf(application: Application): Promise<Chart> {
  const builder = new ChartBuilder(application);
  for (const module of application.modules) {
    for (const mapping of module.config.findActionConfigs()) await builder.addMapping(mapping, module);
  }
  return { nodes: [...builder.nodes.values()], edges: [...builder.edges.values()] };
}

/** All that can be reached from one node. */
export function partFrom({ nodes, edges }: Chart, start: ChartNode): Chart {
  const reached = new Set([start.id]);
  for (const id of reached) for (const edge of edges) if (edge.from === id) reached.add(edge.to);
  return { nodes: nodes.filter(({ id }) => reached.has(id)), edges: edges.filter(({ from }) => reached.has(from)) };
}

class ChartBuilder {
  readonly nodes = new Map<string, ChartNode>();
  readonly edges = new Map<string, ChartEdge>();
  readonly #navigator: Navigator;

  constructor(private readonly application: Application) {
    this.#navigator = new Navigator(application);
  }

  async addMapping(mapping: ActionMapping, module: Module): Promise<void> {
    const from = this.#addAction(mapping);
    this.#addRun(from, mapping.getProperty(FLOW_NAME));
    for (const exit of [...exitsOf(mapping), ...(await this.#globalExitsOf(mapping))]) {
      const to = this.#addDestination(this.#navigator.ofForward(exit.forward, module));
      this.#addEdge({ from, to, kind: kindOf(exit), label: exit.kind === "direct" ? "" : exit.name });
      this.#addRun(to, flowNamedBy(exit));
    }
  }

  /** Any action could take any global forward, so only those are drawn that its class names. */
  async #globalExitsOf(mapping: ActionMapping): Promise<Exit[]> {
    const [nearest] = (await this.application.classes.sources.lineageOf(mapping.getType() ?? "")).own;
    const lookups = nearest ? namesIn(nearest.module).forwards : [];
    const ofHandler = lookups.filter(({ method }) => method === mapping.getParameter());
    const names = new Set((ofHandler.length > 0 ? ofHandler : lookups).map(({ value }) => value));
    const globals = mapping.getModuleConfig().findForwardConfigs().map(exitBy);
    return globals.filter(({ name }) => names.has(name) && mapping.findForwardConfig(name) === null);
  }

  #addDestination(destination: Destination): string {
    const { path } = destination;
    switch (destination.kind) {
      case "action":
        return destination.mapping
          ? this.#addAction(destination.mapping)
          : this.#add("missing", path, ["no such action"]);
      case "definition":
      case "file":
        return this.#add("page", path);
      case "elsewhere":
        return this.#add(/^\w+:|^\//.test(path) ? "elsewhere" : "page", path);
    }
  }

  #addAction(mapping: ActionMapping): string {
    const path = mapping.declaration?.attributes.get("path")?.value ?? mapping.getPath();
    const details = [mapping.getType()?.replace(/.*\./, ""), mapping.getName() && `form: ${mapping.getName()}`];
    const given = details.flatMap((detail) => detail || []);
    return this.#add("action", mapping.getModuleConfig().getPrefix() + path, given);
  }

  #addRun(from: string, name: string | null): void {
    if (name === null) return;
    const steps = allSteps(this.application.flows?.flows.get(name)?.steps ?? []);
    const calls = steps.flatMap((step) =>
      step.kind === "call" ? `${step.call.service.name}.${step.call.method.name}` : [],
    );
    const isNew = !this.nodes.has(`flow ${name}`);
    const to = this.#add("flow", name, [...new Set(calls)]);
    this.#addEdge({ from, to, kind: "runs", label: "" });
    if (isNew) for (const step of steps) if (step.kind === "run") this.#addRun(to, step.flow.name);
  }

  #add(kind: ChartNode["kind"], title: string, details: readonly string[] = []): string {
    const id = `${kind} ${title}`;
    if (!this.nodes.has(id)) this.nodes.set(id, { id, kind, title, details });
    return id;
  }

  /** Forwards that lead to one place share an arrow. */
  #addEdge(edge: ChartEdge): void {
    const key = `${edge.from}\n${edge.to}\n${edge.kind}`;
    const labels = [this.edges.get(key)?.label, edge.label].filter(Boolean);
    this.edges.set(key, { ...edge, label: labels.join(", ") });
  }
}

function kindOf({ kind, forward }: Exit): ChartEdge["kind"] {
  if (kind === "input" || kind === "exception") return "failure";
  return forward.getRedirect() ? "redirect" : "forward";
}
