import { type ActionMapping, ActionMessage, ActionRedirect, type HttpRequest, type HttpResponse } from "kingpost";
import { GhostUpdateError } from "kingpost/db";
import { today } from "../model/days.js";
import { BaseAction } from "./BaseAction.js";
import { type InvoiceForm, LineFields } from "./InvoiceForm.js";
import { dayText } from "./texts.js";

export class InvoiceAction extends BaseAction<InvoiceForm> {
  async view(mapping: ActionMapping, form: InvoiceForm, request: HttpRequest, response: HttpResponse) {
    const stored = await this.daos.invoices.find(form.number);
    if (!stored) return this.notFound(mapping, request, response, new ActionMessage("invoice.notFound", form.number));
    request.setAttribute("today", today());
    request.setAttribute("invoice", stored.invoice);
    request.setAttribute("customer", await this.daos.customers.find(stored.invoice.details.customerId));
    return mapping.findForward("success");
  }

  async create(mapping: ActionMapping, form: InvoiceForm) {
    const customer = await this.daos.customers.find(form.customerId);
    if (customer) form.terms = customer.terms.code;
    form.issuedOn = dayText(today());
    form.lines = [new LineFields()];
    return mapping.getInputForward();
  }

  async edit(mapping: ActionMapping, form: InvoiceForm, request: HttpRequest, response: HttpResponse) {
    const stored = await this.daos.invoices.find(form.number);
    if (!stored) return this.notFound(mapping, request, response, new ActionMessage("invoice.notFound", form.number));
    const decimalMark = this.getResources(request).getMessage(this.getLocale(request), "format.decimalMark");
    form.fillFrom(stored, decimalMark ?? ".");
    return mapping.getInputForward();
  }

  addLine(mapping: ActionMapping, form: InvoiceForm, request: HttpRequest) {
    if (!form.isFull()) form.lines.push(new LineFields());
    request.setAttribute("focusedLine", form.lines.length - 1);
    return mapping.getInputForward();
  }

  removeLine(mapping: ActionMapping, form: InvoiceForm, request: HttpRequest) {
    const removed = Number.parseInt(request.getParameter("line") ?? "", 10);
    form.lines = form.lines.filter((_, index) => index !== removed);
    request.setAttribute("focusedLine", Math.min(removed || 0, form.lines.length - 1));
    return mapping.getInputForward();
  }

  async save(mapping: ActionMapping, form: InvoiceForm, request: HttpRequest) {
    const customer = await this.daos.customers.find(form.customerId);
    if (!customer) return this.refuse(mapping, request, "errors.customer", "customerId");
    try {
      const number = await this.store(form);
      this.confirm(request, "invoice.saved", number);
      return new ActionRedirect(mapping.findForward("success")).addParameter("number", number);
    } catch (error) {
      if (error instanceof GhostUpdateError) return this.refuse(mapping, request, "invoice.changedMeanwhile");
      throw error;
    }
  }

  /** The `prepare` step: it runs whenever a mapping leads to the editor, also after failed validation. */
  async loadCustomers(_mapping: ActionMapping, form: InvoiceForm, request: HttpRequest): Promise<void> {
    const customers = await this.daos.customers.all();
    const offered = customers.filter(({ id, active }) => active || id === form.customerId);
    request.setAttribute("customers", offered);
  }

  private async store(form: InvoiceForm): Promise<number> {
    const { number, version } = form;
    if (number === 0) return this.daos.invoices.add(form.toInvoice());
    await this.daos.invoices.update({ number, version, invoice: form.toInvoice() });
    return number;
  }
}
