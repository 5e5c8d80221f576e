import type { double } from "kingpost";

export class Invoice {
  constructor(
    readonly number: string,
    readonly customer: string,
    readonly amount: double,
    readonly overdue: boolean,
  ) {}
}
