import { defineProblems } from "../diagnostics/diagnostic.js";

export const problems = defineProblems({
  "unknown-definition": "A definition, a forward or an attribute names a Tiles definition that is not declared.",
  "circular-definition": "A Tiles definition extends or inserts itself.",
  "ignored-definitions": "A module's Tiles files are not read, because all modules share the first one's.",
});
