import type { Written } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { problems } from "../problems.js";
import { checkReferences } from "./check-references.js";
import { type BeanDefinition, BeanDefinitions, unknownBean } from "./definitions.js";
import { type Place, requirePlaces, type Site, splitNames } from "./locations.js";
import { isConfigurer, PLACEHOLDER_ELEMENT, Placeholders } from "./placeholders.js";
import { readBean } from "./read-bean.js";
import { SpringElement } from "./spring-element.js";

const DEFAULTS = "lazy-init merge autowire autowire-candidates dependency-check init-method destroy-method".split(" ");

/** Reads the files of one context, and reports all that can be told without loading a class. */
export function readDefinitions(
  locations: Written,
  parent: BeanDefinitions | undefined,
  site: Site,
  report: Report,
): BeanDefinitions {
  const files = new Files(site, report);
  const elements = splitNames(locations).flatMap((location) => files.read(location, []));
  const placeholders = new Placeholders(report);
  for (const element of elements.filter(isConfigurer)) placeholders.configure(element, site);

  const others = elements.filter((element) => !isConfigurer(element)).map((each) => each.withReading(placeholders));
  const definitions = new Registry(others, parent, report).define();
  checkReferences(definitions, report);
  return definitions;
}

class Files {
  constructor(
    private readonly site: Site,
    private readonly report: Report,
  ) {}

  /** The top-level elements, with each `<import>` replaced by those of its files. */
  read(location: Written, importers: readonly Place[]): SpringElement[] {
    return requirePlaces(location, this.site, this.report, importers.at(-1)).flatMap((place) => {
      const name = place.root.nameOf(place.path);
      if (importers.every(({ root, path }) => root.nameOf(path) !== name)) return this.#readFile(place, importers);
      this.report(problems.error("circular-beans", location.at, `"${name}" ends up importing itself.`));
      return [];
    });
  }

  #readFile(place: Place, importers: readonly Place[]): SpringElement[] {
    const xml = place.root.readXml(place.path, this.report);
    if (!xml) return [];
    const root = new SpringElement(xml, { report: this.report, expand: (text) => text });
    if (root.name !== "beans") {
      root.complain(`The root element must be <beans>, not <${root.name}>.`);
      return [];
    }
    const known = ["import", "alias", "bean", PLACEHOLDER_ELEMENT];
    root.allow(
      DEFAULTS.map((name) => `default-${name}`),
      known,
    );
    return root.children(...known).flatMap((element) => {
      if (element.name !== "import") return element;
      const resource = element.allow(["resource"]).required("resource");
      return resource ? this.read(resource, [...importers, place]) : [];
    });
  }
}

/** Knows all names before it reads a bean, since a parent may stand below its child. */
class Registry {
  readonly #elements = new Map<string, SpringElement>();
  readonly #aliases = new Map<string, Written>();
  /** Undefined while a bean is being read. */
  readonly #read = new Map<string, BeanDefinition | undefined>();

  constructor(
    elements: readonly SpringElement[],
    private readonly parent: BeanDefinitions | undefined,
    private readonly report: Report,
  ) {
    for (const element of elements) {
      if (element.name === "bean") this.#addBean(element);
      else this.#addAlias(element);
    }
  }

  define(): BeanDefinitions {
    const definitions = new BeanDefinitions(this.parent);
    const own = Array.from(this.#elements, ([value, { at }]): [string, Written] => [value, { value, at }]);
    for (const [name, target] of [...own, ...this.#aliases]) {
      const bean = this.#find(target);
      if (bean) definitions.byName.set(name, bean);
    }
    return definitions;
  }

  /** A later file may replace a bean of an earlier one. */
  #addBean(element: SpringElement): void {
    const [first, ...aliases] = [element.named("id") ?? [], splitNames(element.attribute("name"))].flat();
    const name = first?.value ?? this.#unusedName(element.named("class")?.value ?? "bean");
    const earlier = this.#elements.get(name)?.at;
    if (earlier?.source === element.at.source) element.complain(`Line ${earlier.line} has a bean "${name}" already.`);
    this.#elements.set(name, element);
    this.#aliases.delete(name);
    for (const { value, at } of aliases) if (value !== name) this.#aliases.set(value, { value: name, at });
  }

  #addAlias(element: SpringElement): void {
    const target = element.allow(["name", "alias"]).required("name");
    const alias = element.required("alias");
    if (target && alias) this.#aliases.set(alias.value, target);
  }

  #unusedName(stem: string): string {
    return this.#elements.has(stem) ? `${stem}#${this.#elements.size}` : stem;
  }

  #find(written: Written, followed: readonly string[] = []): BeanDefinition | undefined {
    const name = written.value;
    const target = followed.includes(name) ? undefined : this.#aliases.get(name);
    if (target) return this.#find(target, [...followed, name]);
    const element = this.#elements.get(name);
    if (element && !this.#read.has(name)) {
      this.#read.set(name, undefined);
      this.#read.set(
        name,
        readBean(element, name, (parent) => this.#find(parent)),
      );
    }
    const bean = this.#read.get(name) ?? this.parent?.find(name);
    if (bean) return bean;
    if (element) this.report(problems.error("circular-beans", written.at, `"${name}" ends up as its own parent.`));
    else this.report(unknownBean(written, [...this.#elements.keys(), ...(this.parent?.names() ?? [])]));
    return undefined;
  }
}
