import type { Names } from "./names.js";

export function actionSource({ simpleName }: Names): string {
  return `import { Action, type ActionMapping, type ActionResult } from "kingpost";

export class ${simpleName} extends Action {
  override execute(mapping: ActionMapping): ActionResult {
    return mapping.findForward("success");
  }
}
`;
}

export function pageSource(): string {
  return `<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib uri="http://struts.apache.org/tags-html" prefix="html" %>
<%@ taglib uri="http://struts.apache.org/tags-bean" prefix="bean" %>
<!DOCTYPE html>
<html>
<body>
<html:errors/>
</body>
</html>
`;
}

export function formSource({ simpleName }: Names): string {
  return `import { ActionErrors, ActionForm } from "kingpost";

export class ${simpleName} extends ActionForm {
  name = "";

  override validate(): ActionErrors {
    return new ActionErrors();
  }
}
`;
}

export function serviceSource({ simpleName }: Names): string {
  return `export class ${simpleName} {
  async run(): Promise<void> {}
}
`;
}

export const EMPTY_FLOWS = `<?xml version="1.0" encoding="UTF-8"?>
<business-flows>
</business-flows>
`;
