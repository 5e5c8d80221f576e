import type { int } from "kingpost";

export class Item {
  sku = "none";
  qty: int = 1;
  colours: string[] = [];
}
