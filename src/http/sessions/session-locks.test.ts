import { expect, test } from "vitest";
import { SessionLocks } from "./session-locks.js";

test.each(["first", "second"])("the %s of two held sessions passes to its waiters in turn", async (id) => {
  const locks = new SessionLocks(60);
  expect([locks.lock("first"), locks.lock("second")]).toEqual([undefined, undefined]);
  const served = [];
  const turns = [1, 2].map((number) => locks.lock(id).then(() => served.push(number)));
  locks.unlock(id);
  await turns[0];
  expect([served, locks.isHeld(id)]).toEqual([[1], true]);
  locks.unlock(id);
  await turns[1];
  locks.unlock(id);
  expect([served, locks.isHeld("first"), locks.isHeld("second")]).toEqual([[1, 2], id !== "first", id !== "second"]);
});
