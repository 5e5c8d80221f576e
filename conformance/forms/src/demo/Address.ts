import type { int } from "kingpost";

export class Address {
  city = "nowhere";
  zip: int = 0;
}
