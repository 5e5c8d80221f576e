import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import { sessionState } from "kingpost/flow";
import { Criteria } from "../model/Criteria.js";
import type { ResultPage } from "../model/ResultPage.js";
import type { SearchForm } from "./SearchForm.js";

const NEIGHBOURS = 3;
const EXCERPT_LENGTH = 90;

/** Turns a page of results into the table that the list shows, and puts the criteria back into the form. */
export class FormatResultsAction extends Action<SearchForm> {
  override execute(mapping: ActionMapping, form: SearchForm, request: HttpRequest): ActionResult {
    const state = sessionState(request);
    const results = state.get("results") as ResultPage | undefined;
    if (!results) return mapping.findForward("list");
    form.criteria = (state.get("criteria") as Criteria | undefined)?.copy() ?? new Criteria();
    request.setAttribute("table", toTable(results));
    return mapping.findForward("success");
  }
}

function toTable({ messages, number, size, total }: ResultPage): object {
  const lastPage = Math.ceil(total / size);
  const near = Array.from({ length: 2 * NEIGHBOURS + 1 }, (_, index) => number - NEIGHBOURS + index);
  return {
    rows: messages.map((message) => ({ message, excerpt: excerptOf(message.body) })),
    from: (number - 1) * size + 1,
    to: (number - 1) * size + messages.length,
    total,
    page: number,
    lastPage,
    pages: near.filter((page) => page >= 1 && page <= lastPage),
  };
}

function excerptOf(body: string): string {
  const letters = Array.from(body.replace(/\s+/g, " "));
  return letters.length > EXCERPT_LENGTH ? `${letters.slice(0, EXCERPT_LENGTH).join("")}…` : letters.join("");
}
