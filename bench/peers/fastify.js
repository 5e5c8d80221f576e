// conformance/invoices as a careful team would write it by hand: compiled templates, one shared number format, no logging.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import cookie from "@fastify/cookie";
import formbody from "@fastify/formbody";
import session from "@fastify/session";
import { Eta } from "eta";
import Fastify from "fastify";

const BUNDLE = new URL("../../conformance/invoices/webapp/WEB-INF/src/billing/Messages.properties", import.meta.url);
const MESSAGES = Object.fromEntries(
  Array.from(readFileSync(BUNDLE, "utf8").matchAll(/^(.*?)=(.*)$/gm), (line) => line.slice(1)),
);
const TERMS = [
  ["0", "On receipt"],
  ["30", "30 days"],
  ["60", "60 days"],
];
const money = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const eta = new Eta({ views: fileURLToPath(new URL("views", import.meta.url)), cache: true, autoTrim: false });

const app = Fastify();
await app.register(cookie);
await app.register(formbody);
await app.register(session, { secret: randomUUID(), cookie: { secure: false }, rolling: false });

app.get("/app/listInvoices.do", (request, reply) => {
  const invoices = Array.from({ length: Number(request.query.rows ?? 100) }, (_, i) => ({
    number: String(1000 + i),
    customer: i % 4 === 0 ? `Beam & Bolt ${i}` : `Customer ${i}`,
    amount: 120.25 * (i + 1),
    overdue: i % 3 === 0,
  }));
  render(reply, "list", { invoices, money });
});

app.get("/app/editInvoice.do", (request, reply) => {
  const form = {
    number: request.query.number,
    customer: "Beam & Bolt",
    email: "accounts@example.org",
    billingDate: "2024-03-01",
    terms: "30",
    notes: "Deliver to <gate 2>",
    lines: Array.from({ length: 10 }, (_, i) => ({ item: `Part ${i}`, quantity: String(i + 1), price: "9.50" })),
  };
  request.session.token = randomUUID().replaceAll("-", "");
  render(reply, "edit", { form, errors: new Map(), terms: TERMS, token: request.session.token });
});

app.post("/app/saveInvoice.do", ({ body, session }, reply) => {
  const { number, customer, email, billingDate, terms, paid, notes } = body;
  const form = { number, customer, email, billingDate, terms, paid, notes, lines: [] };
  for (let i = 0; body[`lines[${i}].item`] !== undefined; i++) {
    form.lines.push({
      item: body[`lines[${i}].item`],
      quantity: body[`lines[${i}].quantity`],
      price: body[`lines[${i}].price`],
    });
  }
  const errors = validate(form);
  if (errors.size === 0) reply.redirect("/app/listInvoices.do");
  else render(reply, "edit", { form, errors, terms: TERMS, token: session.token });
});

function validate(form) {
  const errors = new Map();
  const check = (field, value, label, rule, holds) => {
    const failed = value?.trim() ? !holds(value) && rule : "required";
    if (failed) errors.set(field, message(`errors.${failed}`, MESSAGES[`label.${label}`], 60));
  };
  check("number", form.number, "number", "integer", isInteger);
  check("customer", form.customer, "customer", "maxlength", (text) => text.length <= 60);
  check("email", form.email, "email", "email", (text) => /^[^@\s]+@[^@\s]+\.\w+$/.test(text));
  check("billingDate", form.billingDate, "date", "date", isDate);
  for (const [i, line] of form.lines.entries())
    check(`lines[${i}].quantity`, line.quantity, "quantity", "integer", isInteger);
  return errors;
}

function isInteger(text) {
  return /^-?\d+$/.test(text);
}

function isDate(text) {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
}

function message(key, ...values) {
  return MESSAGES[key].replace(/\{(\d)\}/g, (_, index) => eta.config.escapeFunction(values[index]));
}

function render(reply, view, data) {
  reply.type("text/html;charset=UTF-8").send(eta.render(view, { ...data, text: MESSAGES, message }));
}

console.log(await app.listen({ port: 0, host: "127.0.0.1" }));
