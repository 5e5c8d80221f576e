import { join, resolve } from "node:path";
import { UsageError } from "../../diagnostics/usage-error.js";
import { WebRoot } from "../../http/web-root.js";

export interface Layout {
  readonly root: string;
  readonly webRoot: WebRoot;
  /** Where a Java project keeps classes and bundles. Empty for a Kingpost application. */
  readonly javaFolders: readonly WebRoot[];
}

const JAVA_WEB_ROOTS = ["src/main/webapp", "WebContent", "web", "WebRoot", "war", "src/webapp", "src/web", "."];
const JAVA_FOLDERS = ["src/main/java", "src/main/resources", "src/java", "src/resources", "JavaSource", "resources"];

/** Besides an application, this accepts a Struts project that has not been migrated. */
export function layoutOf(folder: string): Layout {
  const root = resolve(folder);
  const project = new WebRoot(root);
  const at = (path: string) => new WebRoot(join(root, path), root);
  if (project.isFolder("webapp")) return { root, webRoot: at("webapp"), javaFolders: [] };

  const web = JAVA_WEB_ROOTS.find((path) => project.isFolder(`${path}/WEB-INF`));
  if (web === undefined) {
    const reason = project.isFolder("/") ? 'it has no "webapp" folder' : "there is no such folder";
    throw new UsageError(`"${folder}" is not an application: ${reason}.`);
  }
  const folders = [...JAVA_FOLDERS, `${web}/WEB-INF/classes`, `${web}/WEB-INF/src`];
  return { root, webRoot: at(web), javaFolders: folders.map(at) };
}
