import { Address } from "./Address.js";

export class Customer {
  name = "nobody";
  readonly address = new Address();
}
