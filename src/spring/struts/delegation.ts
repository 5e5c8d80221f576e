import { environmentOf } from "../../app/environment.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import type { ModuleConfig } from "../../config/module-config.js";
import { Action, type ActionResult } from "../../controller/action.js";
import type { AnyAction } from "../../controller/action-classes.js";
import type { ActionServlet } from "../../controller/action-servlet.js";
import { InvalidPathException } from "../../controller/exceptions.js";
import { RequestProcessor } from "../../controller/request-processor.js";
import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import { TilesRequestProcessor } from "../../tiles/request-processor.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { delegatesOf } from "../definitions/delegates.js";
import { containerOfModule } from "./plug-in.js";

/** Hands a request to the bean that is named after the mapping's path. */
export class DelegatingActionProxy extends Action<unknown> {
  override execute(mapping: ActionMapping, form: unknown, request: HttpRequest, response: HttpResponse): ActionResult {
    return andThen(delegateOf(mapping, this.getServlet()), (action) =>
      action.execute(mapping, form, request, response),
    );
  }
}

/** Takes each action from the bean that is named after its path, and from the mapping's `type` if there is none. */
export class DelegatingRequestProcessor extends RequestProcessor {
  override init(servlet: ActionServlet, module: ModuleConfig): MaybeAsync<void> {
    checkDelegates(servlet, module);
  }

  protected override processActionCreate(
    request: HttpRequest,
    response: HttpResponse,
    mapping: ActionMapping,
  ): MaybeAsync<AnyAction | null> {
    if (isDelegated(mapping, this.servlet)) return delegateOf(mapping, this.servlet);
    return super.processActionCreate(request, response, mapping);
  }
}

export class DelegatingTilesRequestProcessor extends TilesRequestProcessor {
  override init(servlet: ActionServlet, module: ModuleConfig): MaybeAsync<void> {
    checkDelegates(servlet, module);
  }

  protected override processActionCreate(
    request: HttpRequest,
    response: HttpResponse,
    mapping: ActionMapping,
  ): MaybeAsync<AnyAction | null> {
    if (isDelegated(mapping, this.servlet)) return delegateOf(mapping, this.servlet);
    return super.processActionCreate(request, response, mapping);
  }
}

/** A singleton is told its servlet once, since an override of `setServlet` often sets it up. */
const introductions = new WeakMap<AnyAction, MaybeAsync<void>>();

function delegateOf(mapping: ActionMapping, servlet: ActionServlet): MaybeAsync<AnyAction> {
  const { context, name } = beanOf(mapping, servlet);
  const visitorChoseIt = mapping.declaration?.attributes.get("path")?.value.includes("*");
  if (visitorChoseIt && !context.containsBean(name)) throw new InvalidPathException(mapping.getPath());
  return andThen(context.getBean<AnyAction>(name, Action), (action) => {
    if (!introductions.has(action)) introductions.set(action, action.setServlet(servlet));
    return andThen(introductions.get(action), () => action);
  });
}

function isDelegated(mapping: ActionMapping, servlet: ActionServlet): boolean {
  const { context, name } = beanOf(mapping, servlet);
  return mapping.getType() === null || context.containsBean(name);
}

function beanOf(mapping: ActionMapping, servlet: ActionServlet) {
  const prefix = mapping.getModuleConfig().getPrefix();
  return { context: containerOfModule(servlet.getServletContext(), prefix).context, name: prefix + mapping.getPath() };
}

function checkDelegates(servlet: ActionServlet, module: ModuleConfig): void {
  const { context, report } = environmentOf(servlet.getServletContext());
  delegatesOf(module.declaration, containerOfModule(context, module.getPrefix()).definitions, report);
}
