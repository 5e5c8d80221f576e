import { type ActionMapping, type ComponentContext, TilesAction } from "kingpost";

/** Extends the text of the tile that it is called from, then shows the mapping's view if there is one. */
export class NewsAction extends TilesAction {
  override execute(tile: ComponentContext, mapping: ActionMapping) {
    tile.putAttribute("text", `${tile.getAttribute("text")} and fresh`);
    return mapping.findForward("view");
  }
}
