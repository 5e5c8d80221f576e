import { HOLDS_DATA } from "../../beans/members.js";
import { ActionErrors } from "../../forms/action-messages.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { ChangeTracker, type Fields, trackerOf } from "./change-tracker.js";
import { Comparison } from "./comparison.js";
import { Copier } from "./copier.js";

type FieldName<T> = {
  [Name in keyof T]-?: T[Name] extends (...parameters: never[]) => unknown ? never : Name;
}[keyof T];

/**
 * Plain data that knows whether it has changed since it was loaded. Assignments never throw; all checks are in
 * `validate()`. A subclass keeps its data in ordinary fields and can be constructed without arguments.
 */
export abstract class Dto {
  static readonly [HOLDS_DATA] = true;

  constructor() {
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy sees assignments to the plain fields of a subclass.
    return new ChangeTracker(this as unknown as Fields, snapshot).dto as Dto;
  }

  /** A record that exists already: not new, and unmodified with these values. */
  static loaded<T extends Dto>(this: new () => T, values: Partial<Pick<T, FieldName<T>>>): T {
    const dto = Object.assign(new this(), values);
    return restoreHistory(dto, { isNew: false, loaded: new Map() });
  }

  isNew(): boolean {
    return bookkeeping(this).isNew;
  }

  /** Whether anything differs from what was loaded, at any depth. A change that was undone is none. */
  isModified(): boolean {
    return new Comparison().differ(this, this);
  }

  changedFields(): string[] {
    const tracker = bookkeeping(this);
    return tracker.fieldNames().filter((name) => {
      const comparison = new Comparison();
      // A child's reference back to this object is no change of the child.
      comparison.assumeEqual(this, this);
      return comparison.differ(tracker.loadedValue(name), tracker.fields[name]);
    });
  }

  /** A deep copy, which has the same history. */
  copy(): this {
    return new Copier().copy(this);
  }

  validate(): MaybeAsync<ActionErrors> {
    return new ActionErrors();
  }
}

/** What a session store has to keep beside a DTO's fields. */
export interface DtoHistory {
  readonly isNew: boolean;
  readonly loaded: ReadonlyMap<string, unknown>;
}

export function historyOf(dto: Dto): DtoHistory {
  const { isNew, loaded } = bookkeeping(dto);
  return { isNew, loaded: new Map(loaded) };
}

export function restoreHistory<T extends Dto>(dto: T, { isNew, loaded }: DtoHistory): T {
  const tracker = bookkeeping(dto);
  tracker.isNew = isNew;
  tracker.loaded = loaded.size > 0 ? new Map(loaded) : undefined;
  return dto;
}

function snapshot(value: unknown): unknown {
  return typeof value === "object" ? new Copier("share").copy(value) : value;
}

function bookkeeping(dto: Dto): ChangeTracker {
  const tracker = trackerOf(dto);
  if (!tracker)
    throw new TypeError(`This ${dto.constructor.name} was not made by its constructor, loaded() or copy().`);
  return tracker;
}
