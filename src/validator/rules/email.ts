import { type Rule, unlessBlank } from "./rule.js";

export const rules = { email: () => unlessBlank(isEmail) } satisfies Record<string, Rule>;

/** Far more than mail can carry. */
const LONGEST_ADDRESS = 4096;

const ASCII = /^[^\x80-\uffff]+$/;
const SPACE = String.raw`[\t-\r\x1c- ]*`;
const WORD = String.raw`(?:[!#-'*+\-/-9=?A-Z^-~]+|"[^"\n]*")`;
const LABEL = String.raw`[!#-&*+\-/-9=?A-Z^-~]+`;
const USER = new RegExp(String.raw`^${SPACE}${WORD}(?:\.${WORD})*$`);
const DOMAIN = new RegExp(String.raw`^(?:${LABEL}\.)+[a-zA-Z]{2,}${SPACE}$`);
const ADDRESS_LITERAL = /^\[(.*)\]$/;

export function isEmail(text: string): boolean {
  if (text.length > LONGEST_ADDRESS || !ASCII.test(text)) return false;
  const address = withoutComments(text).replace(/\n$/, "");
  const at = address.lastIndexOf("@");
  return at > 0 && !address.includes("\n") && USER.test(address.slice(0, at)) && isDomain(address.slice(at + 1));
}

function isDomain(domain: string): boolean {
  return DOMAIN.test(domain) || isIpAddress(ADDRESS_LITERAL.exec(domain)?.[1] ?? "");
}

export function isIpAddress(text: string): boolean {
  return /^\d{1,3}(\.\d{1,3}){3}$/.test(text) && text.split(".").every((part) => Number(part) <= 255);
}

/** A comment, in parentheses and outside quotes, counts as a space. */
function withoutComments(address: string): string {
  if (!address.includes("(")) return address;
  const openings: number[] = [];
  let kept = "";
  let quoted = false;
  for (const token of address.match(/\\?./gs) ?? []) {
    if (token === '"' && openings.length === 0) quoted = !quoted;
    if (token === "(" && !quoted) openings.push(kept.length);
    kept = token === ")" && openings.length > 0 ? `${kept.slice(0, openings.pop())} ` : kept + token;
  }
  return kept;
}
