import * as java from "./index.js";
import { className } from "./language/classes.js";

const classes = Object.values<unknown>(java).filter((value) => typeof value === "function");

/** The classes of the JDK that configuration and pages may name: every export that has a Java name. */
export const stockClasses: Record<string, unknown> = {
  ...Object.fromEntries(
    classes.map((type) => [className(type), type]).filter(([name]) => /^javax?\./.test(String(name))),
  ),
  "java.util.Calendar": java.Calendar,
  "java.util.SortedMap": java.TreeMap,
  "java.util.SortedSet": java.TreeSet,
  "java.util.Iterator": java.JavaIterator,
  "java.util.Enumeration": java.Enumeration,
  "java.util.Map$Entry": java.MapEntry,
};
