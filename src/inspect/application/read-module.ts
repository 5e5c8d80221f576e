import { buildModule } from "../../config/config-builder.js";
import type { PlugInConfig } from "../../config/controller-config.js";
import type { ModuleDeclaration, Written } from "../../config/declaration.js";
import type { ModuleConfig } from "../../config/module-config.js";
import type { ServletDeclaration } from "../../config/web-config.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { WebRoot } from "../../http/web-root.js";
import type { Definitions } from "../../tiles/config/declarations.js";
import { readTiles } from "../../tiles/config/read-tiles.js";
import { readValidation } from "../../validator/config/read-validation.js";
import type { ValidatorResources } from "../../validator/config/validator-resources.js";
import type { InertClassLoader } from "./inert-class-loader.js";
import { type DeclaredBundle, readBundle } from "./read-bundles.js";

/** A module's configuration, with the files that its plug-ins would read. */
export interface Module {
  readonly config: ModuleConfig;
  /** The controller that serves it. */
  readonly servlet: ServletDeclaration;
  readonly bundles: readonly DeclaredBundle[];
  readonly validation: ValidatorResources | undefined;
  readonly tiles: { readonly files: Written; readonly byLocale: readonly Definitions[] } | undefined;
}

export interface ModuleSite {
  readonly servlet: ServletDeclaration;
  /** The web root, then the folders of the class path. */
  readonly places: readonly WebRoot[];
  readonly classes: InertClassLoader;
  readonly report: Report;
}

const TILES_FILES = ["definitions-config", "definitionConfigFiles"];

export async function readModule(declaration: ModuleDeclaration, site: ModuleSite): Promise<Module> {
  const { servlet, places, classes, report } = site;
  const config = await buildModule(declaration, classes, report);
  const plugIns = config.findPlugInConfigs();
  const ruleFiles = settingOf(plugIns, /Validat/i, ["pathnames"]);
  const tilesFiles = settingOf(plugIns, /Tiles/i, TILES_FILES) ?? tilesFilesOf(servlet, plugIns);
  return {
    config,
    servlet,
    bundles: config.findMessageResourcesConfigs().map((bundle) => readBundle(bundle, classes, report)),
    validation: ruleFiles && readValidation(ruleFiles, places, report),
    tiles: tilesFiles && { files: tilesFiles, byLocale: [...readTiles(tilesFiles, places, report).values()] },
  };
}

/** Going by the name also finds an application's subclass of the plug-in. */
function settingOf(plugIns: readonly PlugInConfig[], className: RegExp, names: string[]): Written | undefined {
  const candidates = plugIns.filter((plugIn) => className.test(plugIn.getClassName()));
  return candidates.flatMap(({ declaration }) =>
    names.flatMap((name) => declaration?.beanProperties.get(name) ?? []),
  )[0];
}

function tilesFilesOf(servlet: ServletDeclaration, plugIns: readonly PlugInConfig[]): Written | undefined {
  const value = TILES_FILES.map((name) => servlet.parameters.get(name)).find(Boolean);
  if (value) return { value, at: servlet.at };
  const plugIn = plugIns.find((each) => each.getClassName().endsWith(".TilesPlugin"));
  return plugIn && { value: "", at: plugIn.positionOf() };
}
