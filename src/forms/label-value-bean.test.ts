import { expect, it } from "vitest";
import { LabelValueBean } from "./label-value-bean.js";

it("orders options by label and compares them by value", () => {
  const [apple, banana] = [new LabelValueBean("apple", "1"), new LabelValueBean("Banana", "1")];
  expect(apple.compareTo(banana)).toBeGreaterThan(0);
  expect([banana, apple].sort(LabelValueBean.CASE_INSENSITIVE_ORDER).join()).toBe(
    "LabelValueBean[apple, 1],LabelValueBean[Banana, 1]",
  );
  expect([apple.equals(banana), apple.hashCode()]).toEqual([true, 49]);
});
