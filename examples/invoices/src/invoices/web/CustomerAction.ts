import { type ActionMapping, ActionMessage, type DynaActionForm, type HttpRequest, type HttpResponse } from "kingpost";
import { GhostUpdateError } from "kingpost/db";
import type { Customer } from "../model/Customer.js";
import { paymentTerms } from "../model/PaymentTerms.js";
import { BaseAction } from "./BaseAction.js";
import { textOf } from "./texts.js";

/** The form has no class: struts-config.xml lists its properties, and validation.xml its rules. */
export class CustomerAction extends BaseAction<DynaActionForm> {
  async list(mapping: ActionMapping, _form: DynaActionForm, request: HttpRequest) {
    request.setAttribute("customers", await this.daos.customers.all());
    return mapping.findForward("success");
  }

  async edit(mapping: ActionMapping, form: DynaActionForm, request: HttpRequest, response: HttpResponse) {
    const id = Number(form.get("id"));
    const customer = await this.daos.customers.find(id);
    if (!customer) return this.notFound(mapping, request, response, new ActionMessage("customer.notFound", id));
    for (const [name, value] of Object.entries({ ...customer, terms: customer.terms.code })) form.set(name, value);
    return mapping.findForward("success");
  }

  async save(mapping: ActionMapping, form: DynaActionForm, request: HttpRequest) {
    const customer = customerIn(form);
    try {
      await (customer.id === 0 ? this.daos.customers.add(customer) : this.daos.customers.update(customer));
      this.confirm(request, "customer.saved", customer.name);
      return mapping.findForward("success");
    } catch (error) {
      if (error instanceof GhostUpdateError) return this.refuse(mapping, request, "customer.changedMeanwhile");
      throw error;
    }
  }
}

function customerIn(form: DynaActionForm): Customer {
  return {
    id: Number(form.get("id")),
    version: Number(form.get("version")),
    name: textOf(form, "name"),
    email: textOf(form, "email"),
    address: textOf(form, "address"),
    terms: paymentTerms(textOf(form, "terms")),
    active: form.get("active") === true,
  };
}
