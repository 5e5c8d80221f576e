import { ActionMapping, type int } from "kingpost";

export class ShelfMapping extends ActionMapping {
  label = "unlabelled";
  rows: int = 10;
  locked = false;
}
