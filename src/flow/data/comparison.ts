import { BigDecimal } from "../../values/big-decimal.js";
import { entriesOf, hasKey, isCollection, isMap, type MapValue, sizeOf, valueAt } from "../../values/collections.js";
import { JavaDouble } from "../../values/floating-point.js";
import { type Fields, trackerOf } from "./change-tracker.js";
import { isMutable, isTransparent } from "./value-kinds.js";

/** Compares a value as it was loaded with a value as it is now. A DTO stands for its past on the left, and its present on the right. */
export class Comparison {
  readonly #underWay = new Map<object, Set<object>>();

  /** Takes a pair as equal from now on, which is how a circle ends. Tells whether it was new. */
  assumeEqual(before: object, now: object): boolean {
    const partners = this.#underWay.get(before) ?? new Set();
    if (partners.has(now)) return false;
    this.#underWay.set(before, partners.add(now));
    return true;
  }

  differ(before: unknown, now: unknown): boolean {
    if (!isMutable(before) || !isMutable(now)) return !isSameScalar(before ?? null, now ?? null);
    return this.assumeEqual(before, now) && this.#contentsDiffer(before, now);
  }

  #contentsDiffer(before: object, now: object): boolean {
    const [past, present] = [trackerOf(before), trackerOf(now)];
    if (past && present) {
      if (before.constructor !== now.constructor || past.isNew !== present.isNew) return true;
      const names = [...past.fieldNames(), ...present.fieldNames()];
      return names.some((name) => this.differ(past.loadedValue(name), present.fields[name]));
    }
    if (before instanceof Date && now instanceof Date) return !Object.is(before.getTime(), now.getTime());
    if (isMap(before) && isMap(now)) return this.#mapsDiffer(before, now);
    if (isCollection(before) && isCollection(now)) return this.#listsDiffer(Array.from(before), Array.from(now));
    if (before.constructor !== now.constructor) return true;
    if (isTransparent(before)) return this.#mapsDiffer({ ...before } as Fields, { ...now } as Fields);
    return !isSameScalar(before, now);
  }

  #mapsDiffer(before: MapValue, now: MapValue): boolean {
    if (sizeOf(before) !== sizeOf(now)) return true;
    return Array.from(entriesOf(before)).some(
      ([key, value]) => !hasKey(now, key) || this.differ(value, valueAt(now, key)),
    );
  }

  #listsDiffer(before: readonly unknown[], now: readonly unknown[]): boolean {
    return before.length !== now.length || before.some((element, index) => this.differ(element, now[index]));
  }
}

function isSameScalar(before: unknown, now: unknown): boolean {
  if (before === now || Object.is(before, now)) return true;
  // Typing 12.5 over 12.50 changes nothing.
  if (before instanceof BigDecimal && now instanceof BigDecimal) return before.compareTo(now) === 0;
  if (before instanceof JavaDouble || now instanceof JavaDouble) return Object.is(before?.valueOf(), now?.valueOf());
  const { equals } = Object(before) as { equals?: unknown };
  return typeof equals === "function" && equals.call(before, now) === true;
}
