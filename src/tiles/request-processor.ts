import type { ActionForward } from "../config/action-forward.js";
import { RequestProcessor } from "../controller/request-processor.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { type DefinitionsFactory, factoryOfModule } from "./definitions-factory.js";
import { showDefinition } from "./show-definition.js";

type Exchange = [request: HttpRequest, response: HttpResponse];

/** Any processor shows definitions. This one is for applications that name it, or override how it is done. */
export class TilesRequestProcessor extends RequestProcessor {
  protected override async processForwardConfig(
    request: HttpRequest,
    response: HttpResponse,
    forward: ActionForward | null,
  ): Promise<void> {
    if (forward && (await this.#showDefinition(forward.getPath(), request, response))) return;
    await super.processForwardConfig(request, response, forward);
  }

  protected override async internalModuleRelativeForward(path: string, ...exchange: Exchange): Promise<void> {
    if (!(await this.#showDefinition(path, ...exchange))) await super.internalModuleRelativeForward(path, ...exchange);
  }

  protected override async internalModuleRelativeInclude(path: string, ...exchange: Exchange): Promise<void> {
    if (!(await this.#showDefinition(path, ...exchange))) await super.internalModuleRelativeInclude(path, ...exchange);
  }

  /** Shows the definition of this name, and says whether there is one. Before Struts 1.3 it also takes a flag. */
  protected processTilesDefinition(
    name: string,
    ...rest: Exchange | [contextRelative: boolean, ...Exchange]
  ): MaybeAsync<boolean> {
    const [request, response] = rest.slice(-2) as Exchange;
    return showDefinition(name, request, response, {
      forward: this.doForward.bind(this),
      include: this.doInclude.bind(this),
    });
  }

  getDefinitionsFactory(): DefinitionsFactory | null {
    return factoryOfModule(this.getServletContext(), this.moduleConfig.getPrefix());
  }

  protected get definitionsFactory(): DefinitionsFactory | null {
    return this.getDefinitionsFactory();
  }

  #showDefinition(name: string, ...exchange: Exchange): MaybeAsync<boolean> {
    const takesFlag = this.processTilesDefinition.length === 4;
    if (takesFlag) return this.processTilesDefinition(name, false, ...exchange);
    return this.processTilesDefinition(name, ...exchange);
  }
}
