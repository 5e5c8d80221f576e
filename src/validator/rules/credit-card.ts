import { type Rule, unlessBlank } from "./rule.js";

export const rules = {
  creditCard: () => unlessBlank((text) => isCreditCard(text) && BigInt(text)),
} satisfies Record<string, Rule>;

const ISSUERS = Object.values({
  visa: /^4(\d{12}|\d{15})$/,
  americanExpress: /^3[47]\d{13}$/,
  mastercard: /^5[1-5]\d{14}$/,
  discover: /^6011\d{12}$/,
});

export function isCreditCard(text: string): boolean {
  return ISSUERS.some((numbers) => numbers.test(text)) && luhnSum(text) % 10 === 0;
}

function luhnSum(number: string): number {
  const fromRight = Array.from(number, Number).reverse();
  const weighted = fromRight.map((digit, place) => (place % 2 === 0 ? digit : digit * 2));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0);
}
