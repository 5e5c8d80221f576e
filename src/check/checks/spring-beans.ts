import { beansIn, unknownBean } from "../../spring/definitions/definitions.js";
import type { Check } from "../subject.js";

/** Each Spring bean must have a class, and each bean that a flow's service stands for must be defined. */
export const checkSpringBeans: Check = async ({ spring: { contexts }, classes, flows }, report) => {
  for (const { type } of contexts.flatMap((context) => context.concrete().flatMap(beansIn))) {
    if (!type) continue;
    // Some of a library's classes are settings that the container reads, and are never loaded.
    const isOfLibrary = /^(org\.springframework|org\.apache|javax?)\./.test(type.className);
    await classes.loadClass(type, report, { ifMissing: isOfLibrary ? "warning" : "error" });
  }
  const names = contexts.flatMap((context) => [...context.names()]);
  for (const { bean } of flows?.services.values() ?? []) {
    if (bean && !names.includes(bean.name)) report(unknownBean({ value: bean.name, at: bean.at }, names));
  }
};
