import type { BigDecimal } from "kingpost";
import { daysBetween } from "./days.js";

export type Status = "paid" | "open" | "overdue" | "longOverdue";

/** How many days past its due date an unpaid invoice is when it gets each status. */
export const DAYS_PAST_DUE = { overdue: 1, longOverdue: 30 } as const;

/** What is owed on one invoice, and since when. */
export class Balance {
  constructor(
    readonly total: BigDecimal,
    readonly paid: BigDecimal,
    readonly dueOn: Date,
  ) {}

  getAmountDue(): BigDecimal {
    return this.total.subtract(this.paid);
  }

  isSettled(): boolean {
    return this.getAmountDue().signum() <= 0;
  }

  isOverpaid(): boolean {
    return this.getAmountDue().signum() < 0;
  }

  daysPastDueOn(day: Date): number {
    return this.isSettled() ? 0 : Math.max(0, daysBetween(this.dueOn, day));
  }

  statusOn(day: Date): Status {
    if (this.isSettled()) return "paid";
    const days = this.daysPastDueOn(day);
    if (days >= DAYS_PAST_DUE.longOverdue) return "longOverdue";
    return days >= DAYS_PAST_DUE.overdue ? "overdue" : "open";
  }
}
