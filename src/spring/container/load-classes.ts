import { ownMembersOf } from "../../beans/declarations.js";
import { leadingName } from "../../beans/property-path.js";
import { tableOfPrototype } from "../../beans/property-table.js";
import type { ClassLoader } from "../../classes/class-loader.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { type BeanDefinition, type BeanDefinitions, beansIn } from "../definitions/definitions.js";
import { problems } from "../problems.js";

/** Spring looks for beans that have these methods, and calls them. Here nothing would. */
const UNCALLED = [
  "postProcessBeanFactory",
  "postProcessAfterInitialization",
  "onApplicationEvent",
  "resolveException",
  "resolveLocale",
  "resolveMultipart",
];

/** Also those of beans that are made later, so that no request is the first to miss a class. */
export async function loadClasses(definitions: BeanDefinitions, classes: ClassLoader, report: Report): Promise<void> {
  for (const outer of definitions.concrete()) {
    for (const bean of beansIn(outer)) {
      const type = bean.type && (await classes.loadClass(bean.type, report));
      if (!type || bean.factoryMethod) continue;
      for (const method of UNCALLED.filter((name) => name in type.prototype)) {
        const message = `Spring would call "${method}" of this bean, which is not supported.`;
        report(problems.error("unsupported-spring", bean.at, message));
      }
      if (outer.isPrototype || outer.isLazy) checkProperties(bean, type, report);
    }
  }
}

/** A warning, since only an instance shows the fields that no source declares. */
function checkProperties(bean: BeanDefinition, type: new () => object, report: Report): void {
  if (!ownMembersOf(type)) return;
  for (const [path, { at }] of bean.properties) {
    if (tableOfPrototype(type.prototype).shared(leadingName(path))) continue;
    report(problems.warning("failing-bean", at, `${type.name} declares no property "${path}".`));
  }
}
