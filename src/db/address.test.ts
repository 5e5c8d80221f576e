import { expect, test } from "vitest";
import { parseAddress } from "./address.js";

test.each([
  ["sqlite:data/shop.db", { dialect: "sqlite", database: "/app/data/shop.db" }],
  ["sqlite:///var/shop.db", { database: "/var/shop.db" }],
  ["jdbc:sqlite:file:/var/shop.db?foreign_keys=off", { database: "/var/shop.db" }],
  ["jdbc:sqlite::memory:", { database: "", label: "sqlite::memory:" }],
  ["jdbc:sqlite:", { database: "" }],
  ["jdbc:sqlite:file:shop?mode=memory&cache=shared", { database: "" }],
  ["postgres://ann:p%40ss@db/shop", { user: "ann", password: "p@ss", label: "postgres://db:5432/shop" }],
  ["jdbc:postgresql://db:6432/shop?user=ann&password=a@b", { dialect: "postgres", port: 6432, password: "a@b" }],
  ["jdbc:postgresql:shop", { host: "localhost", database: "shop" }],
  ["postgres:///shop?host=/run/postgresql", { host: "/run/postgresql" }],
  ["jdbc:mysql://db/shop?useUnicode=true&characterEncoding=utf8", { dialect: "mysql", port: 3306, database: "shop" }],
  [" jdbc:mariadb://[::1]:3307/shop ", { dialect: "mysql", host: "::1", port: 3307 }],
])("reads %s", (url, expected) => {
  expect(parseAddress({ url, directory: "/app" })).toMatchObject(expected);
});

test("a user and a password beside the URL win over those in it", () => {
  const address = parseAddress({ url: "mysql://ann:old@db/shop", user: "bob", password: "new" });
  expect(address).toMatchObject({ user: "bob", password: "new" });
});

test.each([
  ["jdbc:oracle:thin:ann/sesame@db:1521:shop", 'no driver for "oracle"'],
  ["ann:sesame@db/shop", "names no known database"],
  ["postgres://ann:sesame@db:port/shop", "malformed"],
  ["postgres://ann:12/sesame@db/shop", "percent-encoded"],
  ["mysql://ann:12#sesame@db/shop", "percent-encoded"],
  ["mysql://ann:%sesame@db/shop", "percent-encoded"],
])("refuses %s without quoting it", (url, reason) => {
  expect(() => parseAddress({ url })).toThrow(reason);
  expect(() => parseAddress({ url })).not.toThrow("sesame");
});
