import * as java from "kingpost/java";
import { expect, test } from "vitest";
import { entries } from "../migrate/library/entries/index.js";
import { readLibrary } from "../migrate/library/read-library.js";
import { stockClasses } from "./stock-classes.js";

test("configuration finds collections, dates and exceptions by their Java names", () => {
  expect(stockClasses).toMatchObject({
    "java.util.ArrayList": java.ArrayList,
    "java.util.Date": Date,
    "java.lang.Error": java.JavaError,
    "java.sql.SQLException": java.SQLException,
    "java.sql.Date": java.SqlDate,
  });
});

test("each exception has at run time the superclass that the translator is told of", () => {
  const library = readLibrary(entries);
  const exceptions = Object.entries(stockClasses).filter(([, type]) => type.prototype instanceof java.Throwable);
  expect(exceptions.length).toBeGreaterThan(50);
  for (const [name, type] of exceptions) {
    expect(library.find(name)?.superclass?.symbol.fullName, name).toBe(java.className(Object.getPrototypeOf(type)));
  }
});
