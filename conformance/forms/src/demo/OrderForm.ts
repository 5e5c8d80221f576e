import { ActionForm, type int } from "kingpost";
import { TreeMap } from "kingpost/java";
import { Address } from "./Address.js";
import { Customer } from "./Customer.js";
import { Item } from "./Item.js";

export class OrderForm extends ActionForm {
  readonly customer = new Customer();
  readonly items: Item[] = [new Item(), new Item(), new Item()];
  readonly lines: Item[] = [];
  codes = ["a", "b", "c"];
  amounts: int[] = [1, 2, 3];
  readonly notes: string[] = [];
  readonly values = new TreeMap<string, unknown>();
  readonly options = new Map<string, unknown>();
  readonly sites: Record<string, Address> = { home: new Address(), work: new Address() };

  getLine(index: int): Item | undefined {
    while (this.lines.length <= index) this.lines.push(new Item());
    return this.lines[index];
  }

  getNote(index: int): string | undefined {
    return this.notes[index];
  }

  setNote(index: int, note: string) {
    while (this.notes.length <= index) this.notes.push("-");
    this.notes[index] = note;
  }

  getValue(key: string): unknown {
    return this.values.get(key);
  }

  setValue(key: string, value: unknown) {
    this.values.put(key, value);
  }
}
