import { describe, expect, it } from "vitest";
import { ActionErrors, ActionMessage, ActionMessages } from "./action-messages.js";

describe("ActionMessage", () => {
  it("takes its values one by one or as an array", () => {
    expect(new ActionMessage("k").getValues()).toBe(null);
    expect(new ActionMessage("k", "a", 1).getValues()).toEqual(["a", 1]);
    expect(new ActionMessage("k", ["a", 1]).toString()).toBe("k[a, 1]");
  });

  it("is literal text when its only other argument is false", () => {
    expect(new ActionMessage("Text", false).isResource()).toBe(false);
    expect(new ActionMessage("k", false, 1).isResource()).toBe(true);
  });
});

describe("ActionMessages", () => {
  const sample = () => {
    const messages = new ActionMessages();
    for (const key of ["b1", "a1", "b2"]) messages.add(key[0], new ActionMessage(key));
    return messages;
  };

  it("groups messages by property, in the order of first mention", () => {
    const copy = new ActionErrors(sample());
    expect(copy.properties()).toEqual(["b", "a"]);
    expect(copy.get().map((message) => message.getKey())).toEqual(["b1", "b2", "a1"]);
    expect([copy.size(), copy.size("b"), copy.size("c")]).toEqual([3, 2, 0]);
  });

  it("counts as accessed only once messages were asked for", () => {
    const messages = sample();
    messages.size();
    expect(messages.isAccessed()).toBe(false);
    messages.get("a");
    expect(messages.isAccessed()).toBe(true);
  });
});
