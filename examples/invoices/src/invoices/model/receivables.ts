import type { BigDecimal } from "kingpost";
import { type Balance, DAYS_PAST_DUE } from "./Balance.js";
import { sum } from "./money.js";

export interface Receivable {
  readonly name: string;
  readonly count: number;
  readonly amountDue: BigDecimal;
}

/** How much is unpaid, how much of that is overdue, and how much of that is 30 days past due. */
export function receivablesOn(day: Date, balances: readonly Balance[]): Receivable[] {
  const unpaid = balances.filter((balance) => !balance.isSettled());
  return Object.entries({ unpaid: 0, ...DAYS_PAST_DUE }).map(([name, days]) => {
    const members = unpaid.filter((balance) => balance.daysPastDueOn(day) >= days);
    return { name, count: members.length, amountDue: sum(members.map((balance) => balance.getAmountDue())) };
  });
}
