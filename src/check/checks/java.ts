import { problems } from "../problems.js";
import type { Check } from "../subject.js";

export const noteJava: Check = ({ classes, mappings, environment }, report) => {
  if (!classes.isJava) return;
  const count = classes.javaClasses.size;
  const what = count === 0 ? "The classes are" : `${count} ${count === 1 ? "class is" : "classes are"}`;
  const message = `${what} still Java, so Java code and scriptlets are not checked. Translate them with "kingpost migrate".`;
  const at = mappings[0]?.mapping.positionOf("type") ?? environment.web.element.position;
  report(problems.warning("still-java", at, message));
};
