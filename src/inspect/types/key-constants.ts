import type { DeclaredBundle } from "../application/read-bundles.js";

/** The full name of the class that holds a bundle's keys: `demo.MessagesKeys` for `demo.Messages`. */
export function constantsClassOf({ config }: DeclaredBundle): string {
  return `${config.getParameter().trim().split(/[./]/).filter(Boolean).map(identifier).join(".")}Keys`;
}

/** The keys by the names of their constants: `login.userName` is `LOGIN_USER_NAME`. */
export function constantsOf({ keys }: DeclaredBundle): Map<string, string> {
  const constants = new Map<string, string>();
  for (const key of [...(keys ?? [])].sort()) {
    const stem = identifier(key.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, "_")).toUpperCase();
    let name = stem;
    for (let count = 2; constants.has(name); count++) name = `${stem}_${count}`;
    constants.set(name, key);
  }
  return constants;
}

function identifier(text: string): string {
  return text.replace(/[^\p{L}\p{Nd}]+/gu, "_").replace(/^(?=\p{Nd}|$)/u, "_");
}
