import { BigDecimal, RoundingMode } from "kingpost";

export const NO_MONEY = new BigDecimal("0.00");

export function toCents(amount: BigDecimal): BigDecimal {
  return amount.setScale(2, RoundingMode.HALF_UP);
}

export function sum(amounts: readonly BigDecimal[]): BigDecimal {
  return amounts.reduce((total, amount) => total.add(amount), NO_MONEY);
}
