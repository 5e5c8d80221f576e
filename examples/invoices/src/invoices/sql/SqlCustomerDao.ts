import type { DataSource, Selectable } from "kingpost/db";
import type { CustomerDao } from "../dao/CustomerDao.js";
import type { Customer, CustomerDetails } from "../model/Customer.js";
import { paymentTerms } from "../model/PaymentTerms.js";
import { searchKey } from "./search-key.js";
import type { Tables } from "./Tables.js";

export class SqlCustomerDao implements CustomerDao {
  constructor(private readonly source: DataSource<Tables>) {}

  async all(): Promise<Customer[]> {
    const rows = await this.source.db.selectFrom("customers").selectAll().orderBy("name_key").orderBy("id").execute();
    return rows.map(customerOf);
  }

  async find(id: number): Promise<Customer | null> {
    const row = await this.source.db.selectFrom("customers").selectAll().where("id", "=", id).executeTakeFirst();
    return row ? customerOf(row) : null;
  }

  add(customer: CustomerDetails): Promise<number> {
    return this.source.insert("customers", { version: 1, ...columnsOf(customer) });
  }

  async update({ id, version, ...details }: Customer): Promise<void> {
    await this.source.updateVersioned("customers", { id, version }, columnsOf(details));
  }
}

function customerOf({ id, version, name, email, address, terms, active }: Selectable<Tables["customers"]>): Customer {
  return { id, version, name, email, address, terms: paymentTerms(terms), active };
}

function columnsOf({ name, email, address, terms, active }: CustomerDetails) {
  return { name, name_key: searchKey(name), email, address, terms: terms.code, active };
}
