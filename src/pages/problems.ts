import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "page-syntax": "A tag, a directive, a comment or a scripting element in a page is malformed.",
  "unclosed-tag": "A tag in a page has no end tag, or an end tag has no start tag.",
  "bad-expression": "A `${…}` expression cannot be read, or calls a function that does not exist.",
  "bad-script": "A scriptlet, an expression or a declaration is not valid TypeScript, or imports a missing module.",
  "bad-directive": "A directive is unknown, is out of place, or has an attribute that is unknown, missing or invalid.",
  "missing-include": "An include directive, a prelude or a coda names a file that does not exist.",
  "cyclic-include": "A file includes itself, directly or through others.",
  "unknown-encoding": "A page names a character encoding that is not known.",
  "unknown-import": "A page directive imports a class that does not exist.",
  "unknown-library": "A taglib directive names a library that does not exist. Using one of its tags is an error.",
  "bad-tld": "A tag library descriptor is incomplete, or names a tag file that does not exist.",
  "unknown-tag": "A page uses a tag that its library does not have.",
  "unknown-tag-attribute": "A tag is given an attribute that it does not have.",
  "missing-tag-attribute": "A tag lacks an attribute that it requires.",
  "bad-tag-attribute": "A tag's attribute is repeated, or has a value that it cannot take.",
  "misused-tag": "A tag stands where it cannot work, or has a body or a mix of attributes that it cannot take.",
});
