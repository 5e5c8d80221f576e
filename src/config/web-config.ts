import type { Position } from "../diagnostics/source-file.js";
import type { SecurityConfig } from "./read-security.js";
import type { XmlElement } from "./xml-element.js";

export const DISPATCHER_TYPES = ["REQUEST", "FORWARD", "INCLUDE", "ERROR", "ASYNC"] as const;
export type DispatcherType = (typeof DISPATCHER_TYPES)[number];

export interface ClassReference {
  readonly className: string;
  readonly at: Position;
}

/** A servlet or a filter. */
export interface ComponentConfig extends ClassReference {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly parameterPositions: ReadonlyMap<string, Position>;
}

export interface ServletDeclaration extends ComponentConfig {
  /** Set instead of a class name, for a servlet that is a page. */
  readonly jspFile: string | undefined;
  readonly loadOnStartup: number | undefined;
  readonly patterns: readonly string[];
}

export interface FilterMapping {
  readonly filter: string;
  readonly patterns: readonly string[];
  readonly servlets: readonly string[];
  readonly dispatchers: readonly DispatcherType[];
}

export interface ErrorPage {
  readonly status: number | undefined;
  readonly exception: ClassReference | undefined;
  readonly location: string;
}

/** What web.xml says. */
export interface WebConfig {
  /** The servlet version that the file is written for, such as 2.3. */
  readonly version: number;
  readonly displayName: string | undefined;
  readonly contextParameters: ReadonlyMap<string, string>;
  readonly listeners: readonly ClassReference[];
  readonly filters: readonly ComponentConfig[];
  readonly filterMappings: readonly FilterMapping[];
  readonly servlets: readonly ServletDeclaration[];
  /** Patterns mapped to the container's own servlets, `default` and `jsp`. */
  readonly builtInPatterns: ReadonlyMap<string, "default" | "jsp">;
  readonly welcomeFiles: readonly string[];
  readonly errorPages: readonly ErrorPage[];
  readonly mimeTypes: ReadonlyMap<string, string>;
  /** Zero or less is for ever. */
  readonly sessionTimeoutMinutes: number;
  readonly security: SecurityConfig;
  /** The root element, for parts that read their own sections (`jsp-config`, `taglib`, `resource-ref`). */
  readonly element: XmlElement;
}
