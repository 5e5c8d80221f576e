import type { DataSourceConfig } from "../db/settings.js";
import type { Authenticate } from "../http/security/user.js";
import type { LogFormat, LogLevel } from "../logging/logs.js";

const MIB = 1024 * 1024;

export interface Limits {
  /** Parameters and file parts in one request. */
  readonly parameters: number;
  /** Bytes of form text in one request. */
  readonly formBytes: number;
  /** Bytes of one multipart request. */
  readonly uploadBytes: number;
  /** Steps in a parameter's property path. */
  readonly depth: number;
  /** The highest index in a parameter's property path. */
  readonly index: number;
  /** List elements and beans that binding one request may create. */
  readonly growth: number;
  /** Forwards and includes inside one another. */
  readonly forwards: number;
  /** Sessions held in memory. In any store, those whose cookie has not come back get a fifth of this. */
  readonly sessions: number;
  /** Bytes of all sessions together, shared out in the same way. In memory, at most half of the heap. */
  readonly sessionBytes: number;
  /** How long a request waits for the earlier requests of its session. */
  readonly sessionWaitSeconds: number;
  /** How long a request may take to arrive and to run. Sending its answer does not count. */
  readonly requestSeconds: number;
  /** How long a server that is told to stop waits for its running requests. */
  readonly shutdownSeconds: number;
}

/** What differs by deployment. Routes, forms, rules and flows are in XML. */
export interface Settings {
  readonly port: number;
  readonly host: string;
  /** Empty, or a path such as `/app`. */
  readonly contextPath: string;
  readonly limits: Limits;
  /** Database URLs by the name of the data source. */
  readonly dataSources: Readonly<Record<string, string | DataSourceConfig>>;
  /** The URL of a Redis server or a database that keeps the sessions; null for this process's memory. */
  readonly sessionStore: string | null;
  /** Levels by logger name; a name covers the names below it, and `root` covers all. */
  readonly logLevels: Readonly<Record<string, LogLevel>>;
  readonly logFormat: LogFormat;
  /** Origins of other sites that may post here, or `*` for all. */
  readonly trustedOrigins: readonly string[];
  /** Addresses or ranges of the proxies whose `X-Forwarded-*` headers are believed. */
  readonly trustedProxies: readonly string[];
  /** Supplies the user and roles for security constraints, `roles` attributes and `getRemoteUser()`. */
  readonly authenticate: Authenticate | null;
  /** Answers 200 while the application can serve, and else 503. Below the context path; null for none. */
  readonly healthPath: string | null;
  /** The charset of form input; null for that of the application's pages. */
  readonly requestEncoding: string | null;
  /** False writes computed values into pages unescaped, as Struts does. */
  readonly escapeOutput: boolean;
  /** False turns text that does not convert into zero or false, as Struts does. */
  readonly conversionErrors: boolean;
  /** True lets one instance of an Action serve everyone, as Struts does. */
  readonly shareActions: boolean;
}

/** The default export of `kingpost.config.ts`, and the options of `createApp`. */
export type KingpostConfig = Partial<Omit<Settings, "limits">> & { readonly limits?: Partial<Limits> };

export const DEFAULT_SETTINGS: Settings = {
  port: 8080,
  host: "127.0.0.1",
  contextPath: "",
  limits: {
    parameters: 10_000,
    formBytes: 2 * MIB,
    uploadBytes: 100 * MIB,
    depth: 16,
    index: 10_000,
    growth: 20_000,
    forwards: 64,
    sessions: 50_000,
    sessionBytes: 1024 * MIB,
    sessionWaitSeconds: 60,
    requestSeconds: 300,
    shutdownSeconds: 25,
  },
  dataSources: {},
  sessionStore: null,
  logLevels: { root: "info" },
  logFormat: "json",
  trustedOrigins: [],
  trustedProxies: [],
  authenticate: null,
  healthPath: "/-/health",
  requestEncoding: null,
  escapeOutput: true,
  conversionErrors: true,
  shareActions: false,
};
