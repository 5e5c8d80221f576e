import type { Position } from "../diagnostics/source-file.js";
import type { XmlElement } from "./xml-element.js";

export interface Written {
  readonly value: string;
  readonly at: Position;
}

export type Declarations = Map<string, Declaration>;

/** One element of struts-config.xml, as plain data. No class of the application is needed to read it. */
export interface Declaration {
  readonly element: XmlElement;
  /** The standard attributes, also where `<set-property property="…">` gives them. */
  readonly attributes: Map<string, Written>;
  /** The properties of a class of the application's own. */
  readonly beanProperties: Map<string, Written>;
  /** From `<set-property key="…">`. */
  readonly keyedProperties: Map<string, Written>;
  readonly forwards: Declarations;
  readonly exceptions: Declarations;
  readonly formProperties: Declarations;
}

/** All that the files of one module declare, with `extends` resolved. */
export interface ModuleDeclaration {
  readonly prefix: string;
  readonly formBeans: Declarations;
  readonly exceptions: Declarations;
  readonly forwards: Declarations;
  readonly actions: Declarations;
  readonly messageResources: Declarations;
  readonly plugIns: Declaration[];
  readonly dataSources: XmlElement[];
  controller: Declaration | undefined;
}

export function emptyDeclaration(element: XmlElement): Declaration {
  return {
    element,
    attributes: new Map(),
    beanProperties: new Map(),
    keyedProperties: new Map(),
    forwards: new Map(),
    exceptions: new Map(),
    formProperties: new Map(),
  };
}

export const TRUE = /^(true|yes|on|y|1)$/i;
export const FALSE = /^(false|no|off|n|0)$/i;

const SIZE = /^(\d+)([KMG]?)$/i;

/** Reads `250M`. Gives undefined for text that is no size. */
export function parseSize(text: string): number | undefined {
  const [, digits, unit = ""] = SIZE.exec(text.trim()) ?? [];
  return digits === undefined ? undefined : Number(digits) * 1024 ** ["", "K", "M", "G"].indexOf(unit.toUpperCase());
}
