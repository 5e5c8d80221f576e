import type { BigDecimal } from "kingpost";
import { toCents } from "./money.js";

export class InvoiceLine {
  constructor(
    readonly description: string,
    readonly quantity: BigDecimal,
    readonly unitPrice: BigDecimal,
  ) {}

  /** Each line is rounded by itself, so that the printed amounts add up. */
  getAmount(): BigDecimal {
    return toCents(this.quantity.multiply(this.unitPrice));
  }
}
