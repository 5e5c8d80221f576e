import { BigDecimal, type DynaActionForm } from "kingpost";

export function textOf(form: DynaActionForm, property: string): string {
  return form.getString(property)?.trim() ?? "";
}

/** Takes a point or a comma. validation.xml allows two decimals and no grouping, so neither can be misread. */
export function parseDecimal(text: string): BigDecimal {
  return new BigDecimal(text.trim().replace(",", "."));
}

export function decimalText(value: BigDecimal, decimalMark: string): string {
  return value.toPlainString().replace(".", decimalMark);
}

/** As a date field wants it, and as `new Date` reads it. */
export function dayText(day: Date): string {
  return day.toISOString().slice(0, "yyyy-MM-dd".length);
}
