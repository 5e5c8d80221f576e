import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { equals, hashCode } from "../lang/objects.js";
import { type Comparator, Comparators } from "./comparator.js";

export class MapEntry<K, V> {
  constructor(
    readonly key: K,
    public value: V,
  ) {}

  static comparingByKey<K, V>(order?: Comparator<K>): Comparator<MapEntry<K, V>> {
    return Comparators.comparing((entry) => entry.key, order);
  }

  static comparingByValue<K, V>(order?: Comparator<V>): Comparator<MapEntry<K, V>> {
    return Comparators.comparing((entry) => entry.value, order);
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(value: V): V {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  equals(other: unknown): boolean {
    return other instanceof MapEntry && equals(this.key, other.key) && equals(this.value, other.value);
  }

  hashCode(): int {
    return hashCode(this.key) ^ hashCode(this.value);
  }

  toString(): string {
    return `${toText(this.key)}=${toText(this.value)}`;
  }
}
