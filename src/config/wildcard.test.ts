import { expect, it } from "vitest";
import { compileWildcard, fillWildcards } from "./wildcard.js";

it.each([
  ["/edit*", "/editUser", ["User"]],
  ["/edit*", "/edit", [""]],
  ["/edit*", "/edit/user", null],
  ["/*-*", "/a-b-c", ["a", "b-c"]],
  ["/**/*", "/a/b/c", ["a/b", "c"]],
  ["/*Page", "/homePages", null],
  ["/a\\**", "/a*b", ["b"]],
  ["/view-*", "/view-..", null],
  ["/view-**", "/view-../x", null],
])("matches %s against %s", (pattern, path, parts) => {
  expect(compileWildcard(pattern)(path)?.slice(1) ?? null).toEqual(parts);
});

it("keeps a part from changing the shape of a URL, or from being filled in again", () => {
  expect(fillWildcards("/WEB-INF/{1}.jsp", ["", "web.xml?"], "forward")).toBe("/WEB-INF/web.xml%3F.jsp");
  expect(fillWildcards("{1} {2}", ["", "{2}", "50%"], "parameter")).toBe("{2} 50%");
});
