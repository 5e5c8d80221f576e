import type { Environment } from "../app/environment.js";
import type { ModuleConfig } from "../config/module-config.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { isMap } from "../values/collections.js";
import { asError } from "../values/exceptions.js";
import type { DataSource } from "./data-source.js";
import { dataSourcesOf } from "./data-sources.js";
import { type Declaration, type Declared, readDeclarations } from "./declarations.js";
import { DatabaseError } from "./errors.js";
import type { Migrations } from "./migrations.js";
import { problems } from "./problems.js";
import type { DataSourceSettings } from "./settings.js";

/** Opens the declared data sources and migrates them. A database that is down does not stop the start. */
export async function startDataSources(environment: Environment, modules: readonly ModuleConfig[]): Promise<void> {
  // The line that a problem stands on may well hold a password.
  const report: Report = (diagnostic) => environment.report({ ...diagnostic, excerpt: "" });
  for (const [name, declaration] of readDeclarations(environment, modules, report)) {
    const settings = await settingsOf(declaration, environment, report);
    const source = await open(name, settings, declaration, environment, report);
    if (!source) continue;
    environment.context.setAttribute(name, source);
    await tryConnection(name, source, declaration, environment, report);
  }
}

async function settingsOf(
  { values }: Declaration,
  environment: Environment,
  report: Report,
): Promise<DataSourceSettings> {
  const maxConnections = wholeNumber(values.maxConnections, report);
  const timeout = wholeNumber(values.timeout, report);
  // In Java's pools zero or less stands for no limit.
  return {
    url: values.url?.text ?? "",
    user: values.user?.text,
    password: values.password?.text,
    maxConnections: maxConnections !== undefined && maxConnections <= 0 ? Number.POSITIVE_INFINITY : maxConnections,
    timeout: timeout !== undefined && timeout > 0 ? timeout : undefined,
    migrations: values.migrations && (await loadMigrations(values.migrations, environment, report)),
  };
}

function wholeNumber(value: Declared | undefined, report: Report): number | undefined {
  if (value === undefined) return undefined;
  if (/^-?\d{1,9}$/.test(value.text.trim())) return Number(value.text);
  report(problems.error("invalid-data-source", value.at, `"${value.text}" is not a whole number of up to 9 digits.`));
  return undefined;
}

async function loadMigrations(
  { text, at }: Declared,
  { classes }: Environment,
  report: Report,
): Promise<Migrations | undefined> {
  const steps = await classes.load(text);
  if (isMap(steps) && Object.values(steps).every((step) => typeof step === "function")) return steps as Migrations;
  const message = `"${text}" must be an exported object of migrations: functions, by name.`;
  report(problems.error("invalid-data-source", at, message));
  return undefined;
}

/** A migrated application may declare a database that Kingpost has no driver for. The rest of it should still run. */
async function open(
  name: string,
  settings: DataSourceSettings,
  { values, at }: Declaration,
  environment: Environment,
  report: Report,
): Promise<DataSource | undefined> {
  const sources = dataSourcesOf(environment);
  try {
    return await sources.open(name, settings);
  } catch (error) {
    const reason = `The data source "${name}" cannot be used. ${values.url ? asError(error).message : "It has no URL."}`;
    sources.markUnusable(name, reason);
    report(problems.warning("unusable-data-source", values.url?.at ?? at, reason));
    return undefined;
  }
}

async function tryConnection(
  name: string,
  source: DataSource,
  { values, at }: Declaration,
  { logs }: Environment,
  report: Report,
): Promise<void> {
  const logger = logs.get("kingpost.db");
  try {
    await (await source.connect()).release();
    logger.info(`The data source "${name}" is open on ${source}.`);
  } catch (error) {
    const { message } = asError(error);
    if (error instanceof DatabaseError && error.isUnavailable()) {
      logger.error(`The data source "${name}" is not available, and will be tried again at each use. ${message}`);
    } else {
      report(problems.error("invalid-data-source", values.migrations?.at ?? at, message));
    }
  }
}
