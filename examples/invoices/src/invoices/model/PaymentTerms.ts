export interface PaymentTerms {
  /** Stored with invoices and customers, so a code is never renamed or removed. Its label is the message `terms.CODE`. */
  readonly code: string;
  readonly days: number;
}

/** The one list that the invoice form, the customer form and their validation share. */
export const PAYMENT_TERMS: readonly PaymentTerms[] = [
  { code: "receipt", days: 0 },
  { code: "net14", days: 14 },
  { code: "net30", days: 30 },
  { code: "net60", days: 60 },
];

export function paymentTerms(code: string): PaymentTerms {
  const terms = PAYMENT_TERMS.find((each) => each.code === code);
  if (!terms) throw new RangeError(`There are no payment terms "${code}".`);
  return terms;
}
