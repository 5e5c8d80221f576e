import { expect, test, vi } from "vitest";
import { runAs } from "../app/environment.js";
import { raw } from "../values/to-text.js";
import { Locale } from "./locale.js";
import { MessageResources } from "./message-resources.js";

const FILES = {
  "": "where=base\nonly.base=base\nus=base\nen=base\nhello=<b>Hello</b> {0}\nturn=It's {0}'s turn\nsum={0} {0,number,0.0}\nbroken={x}",
  _de: "where=de\nonly.de=de",
  _de_CH: "where=de_CH",
  _en: "en=en",
  _en_US: "us=en_US",
  _iw: "where=iw",
};

function find(path) {
  const text = FILES[/^demo\/Messages(.*)\.properties$/.exec(path)?.[1]];
  return text === undefined ? undefined : { name: `src/${path}`, bytes: Buffer.from(text) };
}

const messages = (options?) => new MessageResources("demo.Messages", find, options);
const SWISS = new Locale("de", "CH");

test("a key falls back from country to language to the base file", () => {
  const found = ["where", "only.de", "only.base", "none"].map((key) => messages().getMessage(SWISS, key));
  expect(found).toEqual(["de_CH", "de", "base", null]);
});

test.each([
  [undefined, "en_US base"],
  ["resource", "en_US en"],
  ["JSTL", "base base"],
])("mode %s decides about the default locale's files", (mode, expected) => {
  expect(["us", "en"].map((key) => messages({ mode }).getMessage(SWISS, key)).join(" ")).toBe(expected);
});

test("a file named by a former language code is found", () => {
  expect(messages().getMessage(new Locale("he", "IL"), "where")).toBe("iw");
});

test("a missing message can be marked, and is then still not present", () => {
  const marking = messages({ returnNull: false });
  expect(marking.getMessage(SWISS, "none", 1)).toBe("???de_CH.none???");
  expect(marking.getMessage("none")).toBe("???en_US.none???");
  expect([marking.isPresent("none"), marking.isPresent(SWISS, "only.de")]).toEqual([false, true]);
  expect(marking.getHtml(SWISS, "<i>")).toBe("???de_CH.&lt;i&gt;???");
});

test("arguments come one by one or as an array", () => {
  expect(messages().getMessage("turn", "Ann")).toBe("It's Ann's turn");
  expect(messages().getMessage(SWISS, "turn", ["Ann"])).toBe("It's Ann's turn");
  expect(messages({ escape: false }).getMessage("turn", "Ann")).toBe("Its {0}s turn");
});

test("as in Struts, only placeholders without a type follow the visitor's locale", () => {
  expect(messages().getMessage(Locale.GERMANY, "sum", 1234.5)).toBe("1.234,5 1234.5");
});

test("for a page, the text is markup and the arguments are not", () => {
  expect(messages().getHtml(null, "hello", ["<i>"])).toBe("<b>Hello</b> &lt;i&gt;");
  expect(messages().getHtml(null, "hello", [raw("<i>")])).toBe("<b>Hello</b> <i>");
  expect(messages().getHtml(null, "hello", ["<i>"], true)).toBe("<b>Hello</b> <i>");
});

test("defaults come last", () => {
  const resources = messages();
  resources.addDefaults({ where: "default", extra: "default {0}" });
  expect([resources.getMessage("where"), resources.getMessage("extra", 1)]).toEqual(["base", "default 1"]);
});

test("a subclass can keep its messages elsewhere", () => {
  class Stored extends MessageResources {
    protected override findMessage(locale, key) {
      return `${key} in ${locale}: {0}`;
    }
  }
  expect(new Stored("none").getHtml(SWISS, "a", ["&"])).toBe("a in de_CH: &amp;");
});

test("a broken pattern names its file and line", () => {
  expect(() => messages().getMessage("broken", 1)).toThrow(
    'src/demo/Messages.properties:8:1 error bad-message-pattern: The message "broken" cannot be formatted.',
  );
});

test("files are looked for once, and never outside the bundle's folder", () => {
  const finder = vi.fn(find);
  const resources = new MessageResources("demo.Messages", finder);
  resources.getMessage(SWISS, "where");
  finder.mockClear();
  resources.getMessage(SWISS, "none");
  expect(resources.getMessage(new Locale("/../../secret"), "where")).toBe("base");
  expect(finder).not.toHaveBeenCalled();
});

test("code without a request finds a bundle of the running application", () => {
  const lookUp = () => MessageResources.getMessageResources("demo.Messages").getMessage("where");
  expect(runAs({ environment: { classes: { findResource: find } } }, lookUp)).toBe("base");
  expect(lookUp).toThrow("No application is running");
});

test("the bundle lists the keys of each file", () => {
  expect([...messages().bundle.file("de").properties.keys()]).toEqual(["where", "only.de"]);
});
