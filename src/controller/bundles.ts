import type { Environment } from "../app/environment.js";
import type { MessageResourcesConfig } from "../config/controller-config.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { MessageResources } from "../text/message-resources.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { problems } from "./problems.js";

/** What the `factory` of a `<message-resources>` names, for messages that are not in properties files. */
export interface MessageResourcesFactory {
  createResources(parameter: string): MaybeAsync<MessageResources>;
}

export async function openBundle(config: MessageResourcesConfig, environment: Environment): Promise<MessageResources> {
  const resources = (await fromOwnFactory(config, environment)) ?? fromFiles(config, environment);
  resources.setReturnNull(config.getNull());
  resources.setEscape(config.isEscape());
  return resources;
}

async function fromOwnFactory(config: MessageResourcesConfig, { classes, report }: Environment) {
  const className = config.getFactory();
  if (className === null || className.startsWith("org.apache.struts.util.")) return undefined;
  const type = await classes.loadClass<MessageResourcesFactory>(
    { className, at: config.positionOf("factory") },
    report,
  );
  return type && new type().createResources(config.getParameter());
}

function fromFiles(config: MessageResourcesConfig, { classes, report }: Environment): MessageResources {
  const name = config.getParameter();
  const files = classes.classPath.flatMap((folder) => folder.files()).filter((path) => path.endsWith(".properties"));
  const names = files.map((path) => path.slice(1, -".properties".length).replaceAll("/", "."));
  const wanted = name.replaceAll("/", ".").replace(/^\./, "");
  if (!names.some((known) => known === wanted || known.startsWith(`${wanted}_`))) {
    const message = `There is no file for the bundle "${name}".${didYouMean(name, names)}`;
    report(problems.warning("missing-bundle", config.positionOf("parameter"), message));
  }
  const resources = new MessageResources(name, classes.findResource, { mode: config.getProperty("mode"), report });
  // Reading the base file now brings its problems out at start-up.
  resources.isPresent("");
  return resources;
}
