import { Customer, isCustomerNumber } from "../model/Customer.js";
import { refusal } from "../services/refusal.js";
import { readEndpoint, type Schemes } from "./Endpoint.js";

const SCHEMES: Schemes = {
  "http:": { port: 80, tls: "none" },
  "https:": { port: 443, tls: "implicit" },
};

/** The customers of another system, as a collection of JSON resources. */
export class CustomerDirectory {
  private readonly collection: string;
  private readonly headers: Record<string, string> = { accept: "application/json" };

  constructor(url: string) {
    const { user, password } = readEndpoint(url, SCHEMES);
    const { origin, pathname } = new URL(url);
    this.collection = origin + pathname.replace(/\/$/, "");
    if (user) this.headers.authorization = `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
  }

  async get(number: string, signal: AbortSignal): Promise<Customer> {
    const { status, text } = await this.request(this.urlOf(number), { method: "GET", signal }, 404);
    if (status === 404) throw refusal("error.noCustomer", "number", number);
    const { name, email } = JSON.parse(text);
    if (typeof name !== "string" || typeof email !== "string") throw new Error("The answer is not a customer.");
    return Customer.loaded({ number, name, email });
  }

  async requireUnused(number: string, signal: AbortSignal): Promise<void> {
    const { status } = await this.request(this.urlOf(number), { method: "HEAD", signal }, 404);
    if (status !== 404) throw refusal("error.numberTaken", "customer.number", number);
  }

  async add({ number, name, email }: Customer, signal: AbortSignal): Promise<Customer> {
    const body = JSON.stringify({ number, name, email });
    const { status } = await this.request(this.collection, { method: "POST", body, signal }, 409);
    if (status === 409) throw refusal("error.numberTaken", "customer.number", number);
    return Customer.loaded({ number, name, email });
  }

  /** A customer who is gone already counts as removed. */
  async remove(number: string, signal: AbortSignal): Promise<void> {
    await this.request(this.urlOf(number), { method: "DELETE", signal }, 404);
  }

  /** Escaping would not do: a URL takes `..` and `%2e%2e` alike for the parent. */
  private urlOf(number: string): string {
    if (!isCustomerNumber(number)) throw refusal("error.number", "number");
    return `${this.collection}/${number}`;
  }

  /** Throws for any status but a success and the one that the caller deals with. */
  private async request(url: string, init: RequestInit, handled: number): Promise<{ status: number; text: string }> {
    const headers = init.body ? { ...this.headers, "content-type": "application/json" } : this.headers;
    const response = await fetch(url, { ...init, headers, redirect: "error" });
    const { ok, status } = response;
    const text = await response.text();
    if (!ok && status !== handled) throw new Error(`The directory answered a ${init.method} with status ${status}.`);
    return { status, text };
  }
}
