import { IllegalStateException, ReentrantLock, System, ThreadLocal, Timer, TimerTask } from "kingpost/java";
import { expect, onTestFinished, test, vi } from "vitest";
import { runAs } from "../../app/environment.js";

function application() {
  const closing = [];
  return { onClose: (task) => closing.push(task), close: () => Promise.all(closing.map((task) => task())) };
}

function taskOf(run) {
  return Object.assign(new (class extends TimerTask {})(), { run });
}

function useFakeTimers() {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => vi.useRealTimers());
}

test("a timer repeats a task until the application closes", async () => {
  useFakeTimers();
  const environment = application();
  const runs = [];
  runAs({ environment }, () =>
    new Timer().schedule(
      taskOf(() => runs.push(Date.now())),
      100n,
      1000n,
    ),
  );
  await vi.advanceTimersByTimeAsync(2500);
  await environment.close();
  await vi.advanceTimersByTimeAsync(2500);
  expect(runs).toEqual([100, 1100, 2100]);
});

test("a timer waits longer than setTimeout can, and passes over a cancelled task", async () => {
  useFakeTimers();
  const [kept, cancelled] = [taskOf(vi.fn()), taskOf(vi.fn())];
  const timer = new Timer();
  for (const task of [kept, cancelled]) timer.schedule(task, new Date(2 ** 32));
  cancelled.cancel();
  await vi.advanceTimersByTimeAsync(2 ** 32 - 1);
  expect(kept.run).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect([kept.run.mock.calls.length, cancelled.run.mock.calls.length]).toEqual([1, 0]);
});

test("a task that fails stops its timer", async () => {
  useFakeTimers();
  const timer = new Timer();
  timer.schedule(
    taskOf(() => Promise.reject(new Error("broken"))),
    0n,
    10n,
  );
  await vi.advanceTimersByTimeAsync(50);
  expect(() => timer.schedule(taskOf(vi.fn()), 0n)).toThrow(IllegalStateException);
});

test("a lock lets its holder in again, and others only afterwards", async () => {
  const lock = new ReentrantLock();
  const steps = [];
  const visit = (name) =>
    runAs({ environment: application() }, async () => {
      await lock.lock();
      steps.push(`${name} in`);
      await lock.lock();
      lock.unlock();
      await Promise.resolve();
      steps.push(`${name} out`);
      lock.unlock();
    });
  await Promise.all([visit("a"), visit("b")]);
  expect([steps, lock.isLocked()]).toEqual([["a in", "a out", "b in", "b out"], false]);
  expect(() => lock.unlock()).toThrow(IllegalStateException);
});

test("each request has its own ThreadLocal value, and each application its own system properties", async () => {
  const user = ThreadLocal.withInitial(() => "nobody");
  const visit = (name) =>
    runAs({ environment: application() }, async () => {
      const before = [user.get(), System.getProperty("shop.owner")];
      user.set(name);
      System.setProperty("shop.owner", name);
      await Promise.resolve();
      return [...before, user.get(), System.getProperty("shop.owner")];
    });
  expect(await Promise.all([visit("a"), visit("b")])).toEqual([
    ["nobody", null, "a", "a"],
    ["nobody", null, "b", "b"],
  ]);
});
