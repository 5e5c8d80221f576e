export type { FieldValue, Form } from "./form.js";
export type { Page } from "./page.js";
export { startApp, type TestApp } from "./test-app.js";
export type { Visitor } from "./visitor.js";
