import type { ComponentContext, Controller, HttpRequest } from "kingpost";

/** Adds the parameter "user" to the tile's title. */
export class TitleController implements Controller {
  execute(tile: ComponentContext, request: HttpRequest) {
    tile.putAttribute("title", `${tile.getAttribute("title")} of ${request.getParameter("user")}`);
  }
}
