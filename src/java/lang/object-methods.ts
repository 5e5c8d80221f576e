/** The methods of `java.lang.Object`, for a receiver of any type. A null receiver fails as it does in Java. */
import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { identityText } from "../language/classes.js";
import { Objects, requireNonNull } from "./objects.js";

export function equals(receiver: unknown, other: unknown): boolean {
  return Objects.equals(requireNonNull(receiver), other);
}

export function hashCode(receiver: unknown): int {
  return Objects.hashCode(requireNonNull(receiver));
}

export function stringOf(receiver: unknown): string {
  const text = toText(requireNonNull(receiver));
  return typeof receiver === "object" && text === "[object Object]" ? identityText(Object(receiver)) : text;
}
