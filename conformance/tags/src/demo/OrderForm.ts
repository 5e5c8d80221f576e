import { ActionForm, type FormFile, type int, LabelValueBean } from "kingpost";
import { Item } from "./Item.js";
import { AWKWARD } from "./SampleAction.js";

export class OrderForm extends ActionForm {
  customer = "Ann";
  nickname: string | null = null;
  colour: string | null = null;
  quantity: int = 2;
  gift = true;
  express = false;
  toppings: string[] = ["ham", "olives"];
  sizes: int[] = [1, 3];
  attachment: FormFile | null = null;

  readonly product: Item = new Item(
    "P1",
    "Table",
    1,
    new Item("P2", "Frame", 2, new Item("P3", "Leg", 4), new Item("P4", "Rail", 3)),
    new Item("P5", "Top", 1),
  );
  readonly items: Item[] = [new Item("A", "Pen", 1), new Item("B", "Ink", 5), new Item("C", "Pad", 10)];
  readonly settings: Map<string, string> = new Map();
  readonly awkward = AWKWARD;
  readonly colours = ["red", "green", "blue"];
  readonly colourNames = ["Cherry", "Grass", "Sky"];
  readonly palette = [new LabelValueBean("Ruby", "red"), new LabelValueBean("Jade", "green")];

  override reset(): void {
    this.colour = "green";
    this.settings.set("wrap", "paper").set("card", "none");
  }

  getItem(index: int): Item | undefined {
    return this.items[index];
  }
}
