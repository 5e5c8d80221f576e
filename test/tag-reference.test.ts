import { expect, it } from "vitest";
import { tagReference } from "../scripts/tag-reference.js";

it("docs/tags.md is up to date; run this test with --update after changing a tag", async () => {
  await expect(await tagReference()).toMatchFileSnapshot("../docs/tags.md");
});
