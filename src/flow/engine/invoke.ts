import { setTimeout as pause } from "node:timers/promises";
import type { BoundMethod } from "../../beans/methods.js";
import { DatabaseError, GhostUpdateError } from "../../db/errors.js";
import type { Variables } from "../../el/standalone.js";
import type { Invocation } from "../definition/definitions.js";
import { CallTimeoutError, RefusalError } from "../errors.js";
import type { Journal } from "./journal.js";

/** Stands in for the signal of each attempt, which does not exist yet when the arguments are evaluated. */
const SIGNAL = Symbol("signal");

export async function evaluateArguments(invocation: Invocation, variables: Variables): Promise<unknown[]> {
  const values: unknown[] = [];
  for (const { evaluate } of invocation.arguments) {
    values.push(await evaluate((name) => (name === "abortSignal" ? SIGNAL : variables(name))));
  }
  return values;
}

export interface Call {
  readonly invocation: Invocation;
  readonly method: BoundMethod;
  readonly values: readonly unknown[];
  readonly inTransaction: boolean;
}

/** Calls a service, within the call's time and number of retries. The pause doubles with each retry. */
export async function invoke(call: Call, journal: Journal): Promise<unknown> {
  const { retries, retryDelay } = call.invocation;
  for (let retry = 0; ; retry++) {
    try {
      return await journal.time(call.invocation, () => attempt(call));
    } catch (error) {
      if (retry >= retries || !isWorthRetrying(error, call)) throw error;
    }
    await pause(retryDelay * 2 ** retry);
  }
}

async function attempt({ invocation, method, values }: Call): Promise<unknown> {
  const controller = new AbortController();
  const start = (): unknown => method(...values.map((value) => (value === SIGNAL ? controller.signal : value)));
  const { service, method: name, timeout } = invocation;
  if (timeout === undefined) return start();

  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const error = new CallTimeoutError(`${service.name}.${name.name} did not answer within ${timeout} ms.`);
      reject(error);
      controller.abort(error);
    }, timeout);
  });
  try {
    return await Promise.race([expiry, start()]);
  } finally {
    clearTimeout(timer);
  }
}

function isWorthRetrying(error: unknown, { inTransaction }: Call): boolean {
  if (error instanceof GhostUpdateError || error instanceof RefusalError) return false;
  // A failed statement may have ended the transaction, and an attempt that still runs would commit with it.
  return !(inTransaction && (error instanceof DatabaseError || error instanceof CallTimeoutError));
}
