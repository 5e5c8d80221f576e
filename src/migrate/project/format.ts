import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

/** Throws if the text is not valid TypeScript. */
export function formatModule(text: string): Promise<string> {
  return format(text, { parser: "babel-ts", plugins: [babel, estree as object], printWidth: 120 });
}
