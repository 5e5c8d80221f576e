import type { Customer, CustomerDetails } from "../model/Customer.js";

export interface CustomerDao {
  /** In the order of their names. */
  all(): Promise<Customer[]>;
  find(id: number): Promise<Customer | null>;
  /** Gives the customer's id. */
  add(customer: CustomerDetails): Promise<number>;
  /** Throws `GhostUpdateError` if the customer no longer has this version. */
  update(customer: Customer): Promise<void>;
}
