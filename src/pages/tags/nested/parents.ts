import { escapeHtml } from "../../../values/markup.js";
import { andThen } from "../../../values/maybe-async.js";
import { toText } from "../../../values/to-text.js";
import type { PageContext } from "../../runtime/page-context.js";
import { idVariable } from "../bean/variable.js";
import { type Behaviour, type Cursor, loop, output, wrap } from "../behaviour.js";
import type { FormState } from "../html/enclosing-form.js";
import { FORM, type Form, formHooks } from "../html/form.js";
import { defineElement } from "../html/html5.js";
import { ITERATE, type IterateValues, iterationStarter, iterationVariables } from "../logic/iterate.js";
import type { Iteration } from "../logic/iteration.js";
import { MapEntry } from "../map-entry.js";
import { enclosingIteration } from "../struts/loop-index.js";
import { defineTag, type Tag } from "../tag.js";
import { explicitNesting, type Nesting, nestingOf, pathFrom, setNesting } from "./nesting.js";

const root = defineTag({
  name: "root",
  description: "Starts the nesting at a bean.",
  attributes: { name: { description: "Without it, the nesting stays as it is." } },
  prepare: () =>
    nesting((page, { name }: { name: string | null }) =>
      name === null ? explicitNesting(page) : { name, property: "" },
    ),
});

const nest = defineTag({
  name: "nest",
  description: "Moves the nesting to a property.",
  attributes: { property: { description: "A path from the current nesting." } },
  prepare: () =>
    nesting((page, { property }: { property: string | null }) => {
      const current = nestingOf(page);
      return { name: current.name, property: pathFrom(current, property) };
    }),
});

const form = defineElement({
  name: "form",
  description: "As html:form, and starts the nesting at the form's bean.",
  attributes: FORM,
  prepare({ constants }) {
    const plain = formHooks(constants);
    const outerNestings = new WeakMap<FormState, Nesting | null>();
    return wrap({
      ...plain,
      open: (page, values: Form) =>
        andThen(plain.open(page, values), (state) => {
          outerNestings.set(state, enter(page, { name: state.beanName, property: "" }));
          return state;
        }),
      release(page, state) {
        setNesting(page, outerNestings.get(state) ?? null);
        plain.release(page, state);
      },
    });
  },
});

const iterate = defineTag({
  name: "iterate",
  description: "As logic:iterate, and moves the nesting to each element in turn.",
  attributes: { ...ITERATE, id: { description: ITERATE.id.description } },
  variables: iterationVariables,
  prepare() {
    const start = iterationStarter({});
    return loop({
      provides: enclosingIteration,
      start(page, values: IterateValues) {
        const { id, name, property } = values;
        const current = nestingOf(page);
        const list = {
          name: name ?? current.name,
          property: name === null ? pathFrom(current, property) : (property ?? ""),
        };
        const iteration = start(page, {
          ...values,
          id: id?.trim() || property,
          name: list.name,
          property: list.property || null,
        });
        return andThen(iteration, (started) => new NestedIteration(page, started, list));
      },
    });
  },
});

const writeNesting = defineTag({
  name: "writeNesting",
  description: "Writes the current path, as a field's name has it.",
  attributes: {
    property: { description: "A path from the current nesting." },
    id: { description: "Keeps the path under this name instead." },
    filter: { type: "boolean", description: "Escapes it even where escaping is switched off." },
  },
  variables: idVariable(() => "java.lang.String"),
  prepare: () =>
    output((page, { property, id, filter }) => {
      const path = pathFrom(nestingOf(page), property);
      if (id !== null) page.setAttribute(id, path);
      else if (filter) page.write(escapeHtml(path));
      else page.print(path);
    }),
});

export const parents: readonly Tag[] = [root, nest, form, iterate, writeNesting];

function nesting<V>(inner: (page: PageContext, values: V) => Nesting | null): Behaviour<V> {
  return wrap({ open: (page, values) => enter(page, inner(page, values)), release: setNesting });
}

/** Gives what has to be restored afterwards. */
function enter(page: PageContext, inner: Nesting | null): Nesting | null {
  const outer = explicitNesting(page);
  setNesting(page, inner);
  return outer;
}

class NestedIteration implements Cursor {
  readonly #outer: Nesting | null;

  constructor(
    private readonly page: PageContext,
    private readonly iteration: Iteration,
    private readonly list: Nesting,
  ) {
    this.#outer = explicitNesting(page);
  }

  get index(): number {
    return this.iteration.index;
  }

  next(): boolean {
    if (!this.iteration.next()) return false;
    const { element, index } = this.iteration;
    const subscript = element instanceof MapEntry ? `(${toText(element.key)})` : `[${index}]`;
    setNesting(this.page, { name: this.list.name, property: this.list.property + subscript });
    return true;
  }

  close(): void {
    setNesting(this.page, this.#outer);
  }
}
