import type { CustomerDao } from "./CustomerDao.js";
import type { InvoiceDao } from "./InvoiceDao.js";
import type { UserDao } from "./UserDao.js";

/** The application attribute that holds the `Daos`. */
export const DAOS_KEY = "invoices.daos";

/** All that the actions know of storage. */
export interface Daos {
  readonly invoices: InvoiceDao;
  readonly customers: CustomerDao;
  readonly users: UserDao;
}
