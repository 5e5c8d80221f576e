import { JspException } from "../../pages/runtime/exceptions.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { output, wrap } from "../../pages/tags/behaviour.js";
import { type Attributes, defineTag, type Values } from "../../pages/tags/tag.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { toText } from "../../values/to-text.js";
import { ComponentDefinition } from "../component-definition.js";
import { TileController } from "../controllers.js";
import { findDefinition } from "../definitions-factory.js";
import { TypedAttribute } from "../typed-attribute.js";
import { type Insertion, NOTHING, PageInsertion, textInsertion } from "./insertion.js";
import {
  BEAN_ATTRIBUTES,
  beanValue,
  isAllowed,
  noSuchAttribute,
  noSuchDefinition,
  ROLE,
  tileAttribute,
} from "./lookup.js";
import { receiverKey } from "./putting.js";

const FLUSH = { description: "Accepted; output is sent when the page ends." } as const;
const IGNORE = { type: "boolean", description: "Whether what is missing is left out, and is no error." } as const;

const ATTRIBUTES = {
  definition: { refersTo: "definition" },
  attribute: { description: "An attribute of the current tile: text, a page or a definition." },
  ...BEAN_ATTRIBUTES,
  name: { description: "An attribute, or else a definition, or else a page." },
  page: { refersTo: "page", description: "The page to insert. With a definition, it replaces that one's layout." },
  template: { refersTo: "page", description: "The same as page." },
  component: { refersTo: "page", description: "The same as page." },
  controllerClass: { refersTo: "class", description: "Prepares the tile before its page runs." },
  controllerUrl: { description: "An action or a page that prepares the tile." },
  role: ROLE,
  ignore: { ...IGNORE, default: false },
  flush: FLUSH,
} as const satisfies Attributes;

const TARGETS = ["definition", "attribute", "beanName", "name", "page", "template", "component"] as const;

type Request = Partial<Values<typeof ATTRIBUTES>>;

export const insert = defineTag({
  name: "insert",
  description: "Inserts a definition, a page, or an attribute of the current tile.",
  attributes: ATTRIBUTES,
  prepare(use) {
    if (!TARGETS.some((name) => use.has(name))) use.report(`${use.name} needs one of ${TARGETS.join(", ")}.`);
    if (use.constantBody === "") return output(insertNow);
    return wrap<Request, Insertion>({
      provides: receiverKey(),
      open: (page, values) => new Resolver(page, values).resolve(),
      runsBody: (insertion) => insertion.takesAttributes,
      close: (page, _values, insertion) => insertion.show(page),
    });
  },
});

export const get = defineTag({
  name: "get",
  description: "Inserts an attribute of the current tile, or else the definition or the page of that name.",
  attributes: { name: { required: true }, role: ROLE, ignore: { ...IGNORE, default: true }, flush: FLUSH },
  body: "empty",
  prepare: () => output(insertNow),
});

function insertNow(page: PageContext, values: Request): MaybeAsync<void> {
  return andThen(new Resolver(page, values).resolve(), (insertion) => insertion.show(page));
}

/** Works out what one use of the tag is to show. */
class Resolver {
  constructor(
    private readonly page: PageContext,
    private readonly values: Request,
  ) {}

  resolve(): MaybeAsync<Insertion> {
    const { page } = this;
    const { definition = null, attribute = null, beanName = null, name = null, role = null } = this.values;
    if (!isAllowed(page, role)) return NOTHING;
    if (definition !== null) return this.#definitionNamed(definition);
    if (attribute !== null) return this.#value(tileAttribute(page, attribute), () => noSuchAttribute(page, attribute));
    if (beanName !== null) return this.#bean(beanName);
    if (name !== null) return this.#named(name);
    return this.#page(this.#givenPage() ?? "");
  }

  #bean(name: string): MaybeAsync<Insertion> {
    const { beanProperty = null, beanScope = null } = this.values;
    const what = beanProperty === null ? `"${name}"` : `The property "${beanProperty}" of "${name}"`;
    return andThen(beanValue(this.page, name, beanProperty, beanScope), (value) =>
      this.#value(value, () => new JspException(`${what} is null, so there is nothing to insert.`)),
    );
  }

  #named(name: string): Insertion {
    const value = tileAttribute(this.page, name) ?? findDefinition(name, this.page.getRequest());
    if (value !== null) return this.#present(value);
    // A word that is no path stands for an attribute that the caller has left out.
    return /[./]/.test(name) ? this.#page(name) : this.#missing(() => noSuchAttribute(this.page, name));
  }

  #value(value: unknown, fault: () => Error): Insertion {
    return value === null ? this.#missing(fault) : this.#present(value);
  }

  #present(value: unknown): Insertion {
    if (value instanceof ComponentDefinition) return this.#definition(value);
    if (value instanceof TypedAttribute) {
      if (value.type === "string") return textInsertion(value);
      return value.type === "page" ? this.#page(value.text) : this.#definitionNamed(value.text);
    }
    const text = toText(value);
    const definition = findDefinition(text, this.page.getRequest());
    return definition ? this.#definition(definition) : this.#page(text);
  }

  #definitionNamed(name: string): Insertion {
    return this.#value(findDefinition(name, this.page.getRequest()), () => noSuchDefinition(this.page, name));
  }

  #definition(definition: ComponentDefinition): Insertion {
    if (!isAllowed(this.page, this.values.role ?? definition.getRole())) return NOTHING;
    const path = this.#givenPage() ?? definition.getPath();
    if (path === null)
      return this.#missing(() => new JspException(`The definition "${definition.getName()}" has no path.`));
    return new PageInsertion(path, this.#controller() ?? definition.controller, definition);
  }

  /** Layouts leave a place open with an empty value. */
  #page(path: string): Insertion {
    return path === "" ? NOTHING : new PageInsertion(path, this.#controller());
  }

  #givenPage(): string | null {
    return this.values.page ?? this.values.template ?? this.values.component ?? null;
  }

  #controller(): TileController | null {
    const { controllerClass, controllerUrl } = this.values;
    if (controllerClass) return new TileController(controllerClass, "classname");
    return controllerUrl ? new TileController(controllerUrl, "url") : null;
  }

  #missing(fault: () => Error): Insertion {
    if (this.values.ignore) return NOTHING;
    throw fault();
  }
}
