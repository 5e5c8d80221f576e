import { DiagnosticError } from "../../diagnostics/diagnostic.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { ComponentContext, currentTile } from "../component-context.js";
import type { ComponentDefinition } from "../component-definition.js";
import type { TileController } from "../controllers.js";
import { problems } from "../problems.js";
import type { Receiver } from "./putting.js";

/** What a tiles:insert has found to show. The tags in its body add attributes before it is shown. */
export interface Insertion extends Receiver {
  readonly takesAttributes: boolean;
  show(page: PageContext): void | Promise<void>;
}

export const NOTHING: Insertion = { takesAttributes: false, put() {}, show() {} };

export function textInsertion(text: unknown): Insertion {
  return { ...NOTHING, show: (page) => page.print(text) };
}

/** A tree may insert one definition within itself, but not without end. */
const MOST_REPEATS = 16;

/** The definitions that are being inserted in each request, outermost first. */
const openDefinitions = new WeakMap<object, ComponentDefinition[]>();

export class PageInsertion implements Insertion {
  readonly takesAttributes = true;
  readonly #tile: ComponentContext;

  constructor(
    private readonly path: string,
    private readonly controller: TileController | null,
    private readonly definition: ComponentDefinition | null = null,
  ) {
    this.#tile = new ComponentContext(definition?.attributes);
  }

  put(name: string, value: unknown): void {
    this.#tile.putAttribute(name, value);
  }

  async show(page: PageContext): Promise<void> {
    const request = page.getRequest();
    const outer = currentTile(request);
    const open = this.definition && enter(this.definition, page.rendering);
    ComponentContext.setContext(this.#tile, request);
    try {
      if (this.controller)
        await this.controller.run(this.#tile, request, page.getResponse(), (url) => page.include(url));
      await page.include(this.path);
      // As in Struts, the attributes of an outermost tile stay in force after it.
      ComponentContext.setContext(outer ?? this.#tile, request);
    } catch (error) {
      ComponentContext.setContext(outer, request);
      throw error;
    } finally {
      open?.pop();
    }
  }
}

function enter(definition: ComponentDefinition, rendering: object): ComponentDefinition[] {
  const open = openDefinitions.get(rendering) ?? [];
  if (
    definition.at &&
    open.length >= MOST_REPEATS &&
    open.filter((each) => each === definition).length >= MOST_REPEATS
  ) {
    const circle = [...open.slice(open.lastIndexOf(definition)), definition].map((each) => each.getName()).join(" → ");
    throw new DiagnosticError([
      problems.error("circular-definition", definition.at, `These definitions insert one another: ${circle}.`),
    ]);
  }
  open.push(definition);
  openDefinitions.set(rendering, open);
  return open;
}
