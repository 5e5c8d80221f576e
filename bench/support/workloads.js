import { readFileSync } from "node:fs";

const RECORDED = new URL("../../conformance/invoices/recorded.json", import.meta.url);
const [list, edit, invalid] = Object.values(JSON.parse(readFileSync(RECORDED))).map((steps) =>
  steps.at(-1).body.join("\n"),
);

export function invalidForm(lines) {
  const line = (_, i) => `&lines%5B${i}%5D.item=Part+${i}&lines%5B${i}%5D.quantity=${i}&lines%5B${i}%5D.price=9.50`;
  const head = "number=1007&customer=Beam+%26+Bolt&email=accounts&billingDate=2024-02-30&terms=60&notes=Call+first";
  return head + Array.from({ length: lines }, line).join("");
}

/** The first three cases of conformance/invoices, with the bytes that Struts gave. */
export const WORKLOADS = {
  list: { path: "/app/listInvoices.do", recorded: list },
  edit: { path: "/app/editInvoice.do?number=1007", recorded: edit },
  invalid: { path: "/app/saveInvoice.do", form: invalidForm(10), recorded: invalid },
};

export function send(url, { path, form }, cookie = "") {
  const headers = { cookie, ...(form && { "content-type": "application/x-www-form-urlencoded" }) };
  return fetch(new URL(path, url), { method: form ? "POST" : "GET", body: form, headers });
}

/** Gives the cookie of a new session that has a token. */
export async function openSession(url, workload = WORKLOADS.edit) {
  const reply = await send(url, workload);
  await reply.text();
  return reply.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

export async function checkBytes(name, url, cookie, workloadNames = Object.keys(WORKLOADS)) {
  for (const workloadName of workloadNames) {
    const workload = WORKLOADS[workloadName];
    const text = await (await send(url, workload, cookie)).text();
    if (text.replace(/(TOKEN" value=")\w+/, "$1TOKEN") !== workload.recorded) {
      throw new Error(`${name} does not give the recorded bytes for "${workloadName}":\n${text}`);
    }
  }
}
