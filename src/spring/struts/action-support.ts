/** Actions that are not beans, and ask the context for what they need. */
import { DispatchAction, LookupDispatchAction, MappingDispatchAction } from "../../actions/dispatch-actions.js";
import { Action } from "../../controller/action.js";
import type { ActionServlet } from "../../controller/action-servlet.js";
import type { ActionForm } from "../../forms/action-form.js";
import type { ServletContext } from "../../http/servlet-context.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import type { ApplicationContext } from "../container/application-context.js";
import { containerOfModule } from "./plug-in.js";

export class ActionSupport<Form = ActionForm> extends Action<Form> {
  override setServlet(servlet: ActionServlet | null): MaybeAsync<void> {
    super.setServlet(servlet);
    return this.onInit();
  }

  /** Runs when the context can be used. */
  protected onInit(): MaybeAsync<void> {}

  protected getWebApplicationContext(): ApplicationContext {
    return containerOfModule(this.getServletContext(), "").context;
  }

  protected getServletContext(): ServletContext {
    return this.getServlet().getServletContext();
  }
}

type Supported<Base> = abstract new () => Base & Support;

declare class Support {
  protected onInit(): MaybeAsync<void>;
  protected getWebApplicationContext(): ApplicationContext;
  protected getServletContext(): ServletContext;
}

/** A subclass of `base` with the methods of `ActionSupport`, which rely on nothing but `Action`. */
function withSupport<Base extends object>(base: abstract new () => Base): Supported<Base> {
  const plain: abstract new () => object = base;
  abstract class WithSupport extends plain {}
  const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(ActionSupport.prototype as object);
  Object.defineProperties(WithSupport.prototype, methods);
  return WithSupport as Supported<Base>;
}

export abstract class DispatchActionSupport extends withSupport(DispatchAction) {}
export abstract class LookupDispatchActionSupport extends withSupport(LookupDispatchAction) {}
export abstract class MappingDispatchActionSupport extends withSupport(MappingDispatchAction) {}
