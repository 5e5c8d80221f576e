import { didYouMean } from "../diagnostics/nearest-name.js";
import { proxyTestOf } from "../http/origin.js";
import { LOG_FORMATS, LOG_LEVELS } from "../logging/logs.js";
import { isKnownCharset } from "../text/charsets.js";
import { isMap } from "../values/collections.js";
import { DEFAULT_SETTINGS, type KingpostConfig, type Settings } from "./settings.js";

export class SettingsError extends Error {
  override readonly name = "SettingsError";
}

export interface SettingsLayer {
  /** Says where a wrong value came from. */
  readonly origin: string;
  readonly values: unknown;
}

interface Rule {
  readonly wants: string;
  accepts(value: unknown): boolean;
}

const isText = (value: unknown): value is string => typeof value === "string";
const isOneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const isTableOf = (accepts: Rule["accepts"]) => (value: unknown) => isMap(value) && Object.values(value).every(accepts);

const FLAG: Rule = { wants: "true or false", accepts: isOneOf([true, false]) };
const COUNT: Rule = {
  wants: "a whole number above zero",
  accepts: (value) => Number.isInteger(value) && Number(value) > 0,
};

/** A timer that is set for longer than 2^31 ms fires at once. */
const SECONDS: Rule = {
  wants: "a whole number from 1 to 2000000",
  accepts: (value) => COUNT.accepts(value) && Number(value) <= 2_000_000,
};

const RULES: Record<keyof Settings, Rule> = {
  port: {
    wants: "a whole number from 0 to 65535",
    accepts: (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 65535,
  },
  host: { wants: "a host name or an address", accepts: isText },
  contextPath: {
    wants: 'a path such as "/app"',
    accepts: (value) => isText(value) && /^(\/[\w~.-]+)*\/?$/.test(value),
  },
  limits: { wants: "an object", accepts: isMap },
  dataSources: { wants: "URLs by name", accepts: isTableOf((source) => isText(source) || isMap(source)) },
  sessionStore: { wants: "a URL, or null", accepts: (value) => value === null || isText(value) },
  logLevels: { wants: `levels by name (${LOG_LEVELS.join(", ")})`, accepts: isTableOf(isOneOf(LOG_LEVELS)) },
  logFormat: { wants: LOG_FORMATS.join(" or "), accepts: isOneOf(LOG_FORMATS) },
  trustedOrigins: { wants: "a list of origins", accepts: (value) => Array.isArray(value) && value.every(isText) },
  trustedProxies: { wants: 'a list of addresses or ranges, such as "10.0.0.0/8"', accepts: isListOfRanges },
  authenticate: { wants: "a function, or null", accepts: (value) => value === null || typeof value === "function" },
  healthPath: {
    wants: "a path, or null",
    accepts: (value) => value === null || (isText(value) && value.startsWith("/")),
  },
  requestEncoding: {
    wants: "the name of a charset, or null",
    accepts: (value) => value === null || (isText(value) && isKnownCharset(value)),
  },
  escapeOutput: FLAG,
  conversionErrors: FLAG,
  shareActions: FLAG,
};

function isListOfRanges(value: unknown): boolean {
  try {
    return Array.isArray(value) && Boolean(proxyTestOf(value));
  } catch {
    return false;
  }
}

const LIMIT_RULES = Object.fromEntries(
  Object.keys(DEFAULT_SETTINGS.limits).map((name) => [name, name.endsWith("Seconds") ? SECONDS : COUNT]),
);

/** What a setting must be, if `value` is not that. */
export function faultOf(name: keyof Settings, value: unknown): string | undefined {
  return value === undefined || RULES[name].accepts(value) ? undefined : RULES[name].wants;
}

/** Lays each layer over the defaults and the layers before it. */
export function resolveSettings(layers: readonly SettingsLayer[]): Settings {
  let settings = DEFAULT_SETTINGS;
  for (const { origin, values } of layers) {
    const config = checked(values, RULES, origin) as KingpostConfig;
    settings = {
      ...settings,
      ...config,
      limits: { ...settings.limits, ...checked(config.limits ?? {}, LIMIT_RULES, `${origin}, limits`) },
      dataSources: { ...settings.dataSources, ...config.dataSources },
      logLevels: { ...settings.logLevels, ...config.logLevels },
    };
  }
  return { ...settings, contextPath: settings.contextPath.replace(/\/$/, "") };
}

function checked(values: unknown, rules: Record<string, Rule>, origin: string): object {
  if (!isMap(values)) throw new SettingsError(`${origin}: the settings must be an object.`);
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const faults = given.flatMap(([name, value]) => {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) return `${origin}: there is no setting "${name}".${didYouMean(name, Object.keys(rules))}`;
    return rule.accepts(value) ? [] : `${origin}: "${name}" must be ${rule.wants}.`;
  });
  if (faults.length > 0) throw new SettingsError(faults.join("\n"));
  return Object.fromEntries(given);
}

export function settingsFromVariables(variables: NodeJS.ProcessEnv): SettingsLayer {
  const { PORT, KINGPOST_LOG, KINGPOST_LOG_FORMAT, KINGPOST_SESSION_STORE, KINGPOST_TRUSTED_PROXIES } = variables;
  const values = {
    port: PORT ? Number(PORT) : undefined,
    logLevels: KINGPOST_LOG ? parseLogLevels(KINGPOST_LOG) : undefined,
    logFormat: KINGPOST_LOG_FORMAT || undefined,
    sessionStore: KINGPOST_SESSION_STORE || undefined,
    trustedProxies: KINGPOST_TRUSTED_PROXIES?.split(/[\s,]+/).filter(Boolean),
  };
  return { origin: "The environment variables", values };
}

/** Reads `warn,demo.orders=debug`. */
function parseLogLevels(list: string): Record<string, string> {
  const pairs = list.split(",").map((entry) => entry.split("=").map((part) => part.trim()));
  return Object.fromEntries(pairs.map((pair) => (pair.length === 1 ? ["root", ...pair] : pair)));
}
