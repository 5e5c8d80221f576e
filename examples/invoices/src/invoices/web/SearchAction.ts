import type { ActionMapping, HttpRequest } from "kingpost";
import { today } from "../model/days.js";
import { receivablesOn } from "../model/receivables.js";
import { BaseAction } from "./BaseAction.js";
import type { SearchForm } from "./SearchForm.js";

const PAGE_SIZE = 10;

export class SearchAction extends BaseAction<SearchForm> {
  async list(mapping: ActionMapping, form: SearchForm, request: HttpRequest) {
    const { invoices } = this.daos;
    const day = today();
    const criteria = form.criteriaOn(day);
    const count = await invoices.count(criteria);
    const pages = Math.ceil(count / PAGE_SIZE);
    const page = Math.max(1, Math.min(form.page, pages));
    const rows = await invoices.search(criteria, (page - 1) * PAGE_SIZE, PAGE_SIZE);
    request.setAttribute("today", day);
    request.setAttribute("results", { rows, count, page, pages, soughtNumber: criteria.number ?? null });
    request.setAttribute("receivables", receivablesOn(day, await invoices.unsettledBalances()));
    return mapping.findForward("success");
  }
}
