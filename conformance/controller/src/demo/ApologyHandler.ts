import {
  type ActionForm,
  type ActionMapping,
  type ExceptionConfig,
  ExceptionHandler,
  type HttpRequest,
  type HttpResponse,
} from "kingpost";
import { Trail } from "./Trail.js";

export class ApologyHandler extends ExceptionHandler {
  override execute(
    error: Error,
    config: ExceptionConfig,
    mapping: ActionMapping,
    form: ActionForm | null,
    request: HttpRequest,
    response: HttpResponse,
  ) {
    if (config.getProperty("reply") === null) {
      Trail.add(request, `handler for ${mapping.getPath()}, key ${config.getKey()}, path ${config.getPath()}`);
      return super.execute(error, config, mapping, form, request, response);
    }
    response.setStatus(409);
    response.setContentType("text/plain;charset=UTF-8");
    response.getWriter().print(`${config.getProperty("reply")} ${error.message}`);
    return null;
  }
}
