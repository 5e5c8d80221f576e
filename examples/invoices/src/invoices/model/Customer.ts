import type { PaymentTerms } from "./PaymentTerms.js";

export interface CustomerDetails {
  readonly name: string;
  readonly email: string;
  readonly address: string;
  /** What a new invoice starts with. */
  readonly terms: PaymentTerms;
  /** Only active customers are offered for new invoices. */
  readonly active: boolean;
}

export interface Customer extends CustomerDetails {
  readonly id: number;
  readonly version: number;
}
