import type { BigDecimal } from "kingpost";
import type { Generated } from "kingpost/db";

/** The tables as the last step of `Schema` leaves them. */
export interface Tables {
  users: {
    id: Generated<number>;
    /** In lower case. */
    username: string;
    display_name: string;
    password_hash: string;
  };
  customers: {
    id: Generated<number>;
    version: number;
    name: string;
    /** The `searchKey` of the name. */
    name_key: string;
    email: string;
    address: string;
    terms: string;
    active: boolean;
  };
  invoices: {
    number: number;
    version: number;
    customer_id: number;
    issued_on: Date;
    terms: string;
    tax_percent: BigDecimal;
    paid: BigDecimal;
    note: string;
    /** The model computes these two. They are stored so that a search need not load every invoice. */
    total: BigDecimal;
    due_on: Date;
  };
  invoice_lines: {
    invoice_number: number;
    line_number: number;
    description: string;
    quantity: BigDecimal;
    unit_price: BigDecimal;
  };
  /** A generated key skips numbers after a rollback, which invoice numbers must not. */
  counters: {
    name: string;
    last_used: number;
  };
}
