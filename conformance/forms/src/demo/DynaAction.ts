import { Action, type ActionMapping, type DynaActionForm } from "kingpost";

export class DynaAction extends Action<DynaActionForm> {
  override execute(mapping: ActionMapping, form: DynaActionForm) {
    if (mapping.getParameter() === "clear") {
      form.initialize(mapping);
      return mapping.findForward("next");
    }
    form.set("copies", Number(form.get("copies")) * 2);
    form.set("title", form.getString("title")?.toUpperCase());
    form.set("slots", 2, `${form.getStrings("colours")[0]}/${form.get("colours", 1)}`);
    form.getMap().set("note", `paper ${form.getMap().get("paper")}`);
    form.set("pages", null);
    return mapping.findForward("next");
  }
}
