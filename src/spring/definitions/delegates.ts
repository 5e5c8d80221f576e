import type { Declaration, ModuleDeclaration } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { type BeanDefinition, type BeanDefinitions, unknownBean } from "./definitions.js";

const PROXY = "org.springframework.web.struts.DelegatingActionProxy";

/**
 * The beans that stand for a module's mappings. A mapping that lacks its bean is a warning, as one that lacks its
 * class is, and fails its own requests.
 */
export function delegatesOf(
  { prefix, actions, controller }: ModuleDeclaration,
  definitions: BeanDefinitions,
  report: Report,
): Map<Declaration, BeanDefinition> {
  const delegatesAll = /Delegating\w*RequestProcessor$/.test(controller?.attributes.get("processorClass")?.value ?? "");
  const delegates = new Map<Declaration, BeanDefinition>();
  for (const [path, action] of actions) {
    const isProxy = action.attributes.get("type")?.value.trim() === PROXY;
    if (!isProxy && !delegatesAll) continue;
    const bean = definitions.find(prefix + path);
    const needsBean = isProxy || !["type", "forward", "include"].some((name) => action.attributes.has(name));
    if (bean) delegates.set(action, bean);
    else if (needsBean && !path.includes("*")) {
      const name = { value: prefix + path, at: action.element.positionOf("path") };
      report({ ...unknownBean(name, definitions.names()), severity: "warning" });
    }
  }
  return delegates;
}
