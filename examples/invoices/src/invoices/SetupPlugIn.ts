import type { ActionServlet, PlugIn } from "kingpost";
import { dataSourceOf } from "kingpost/db";
import { DAOS_KEY, type Daos } from "./dao/Daos.js";
import { PAYMENT_TERMS } from "./model/PaymentTerms.js";
import { SqlCustomerDao } from "./sql/SqlCustomerDao.js";
import { SqlInvoiceDao } from "./sql/SqlInvoiceDao.js";
import { SqlUserDao } from "./sql/SqlUserDao.js";
import type { Tables } from "./sql/Tables.js";

/** Sets up what all requests share. This is the only place that knows that the DAOs use SQL. */
export class SetupPlugIn implements PlugIn {
  init(servlet: ActionServlet): void {
    const context = servlet.getServletContext();
    const source = dataSourceOf<Tables>(context);
    const daos: Daos = {
      invoices: new SqlInvoiceDao(source),
      customers: new SqlCustomerDao(source),
      users: new SqlUserDao(source),
    };
    context.setAttribute(DAOS_KEY, daos);
    context.setAttribute("paymentTerms", PAYMENT_TERMS);
  }
}
