import type { Checked, MessageKey } from "../values/application-names.js";
import { toText } from "../values/to-text.js";

/** A key into a message bundle, with the values for its placeholders. */
export class ActionMessage<Key extends string = string> {
  protected readonly key: string;
  protected readonly values: unknown[] | null;
  protected readonly resource: boolean;
  protected defaultText: string | null = null;

  /** With `resource` false, the key is itself the text to show. */
  constructor(key: string, resource: false);
  constructor(key: Checked<Key, MessageKey>, resource: boolean);
  constructor(key: Checked<Key, MessageKey>, values: readonly unknown[] | null);
  constructor(key: Checked<Key, MessageKey>, ...values: unknown[]);
  constructor(key: string, ...rest: unknown[]) {
    const only = rest.length === 1 ? rest[0] : undefined;
    this.key = key;
    this.resource = only !== false;
    if (rest.length === 0 || typeof only === "boolean") this.values = null;
    else this.values = Array.isArray(only) ? only : rest;
  }

  getKey(): string {
    return this.key;
  }

  getValues(): unknown[] | null {
    return this.values;
  }

  isResource(): boolean {
    return this.resource;
  }

  /** The pattern to use where the bundle lacks the key. */
  getDefaultText(): string | null {
    return this.defaultText;
  }

  withDefaultText(pattern: string): this {
    this.defaultText = pattern;
    return this;
  }

  toString(): string {
    return this.key + toText(this.values ?? []);
  }
}

/** Messages by the property that they concern. Properties keep the order in which they were first named. */
export class ActionMessages {
  static readonly GLOBAL_MESSAGE = "org.apache.struts.action.GLOBAL_MESSAGE";

  protected readonly messages = new Map<string | null, ActionMessage[]>();
  protected accessed = false;

  constructor(messages: ActionMessages | null = null) {
    this.add(messages);
  }

  add(property: string | null, message: ActionMessage): void;
  add(messages: ActionMessages | null): void;
  add(first: ActionMessages | string | null, message?: ActionMessage): void {
    if (first instanceof ActionMessages) {
      for (const property of first.properties()) {
        for (const each of first.get(property)) this.add(property, each);
      }
    } else if (message !== undefined) {
      const earlier = this.messages.get(first);
      if (earlier) earlier.push(message);
      else this.messages.set(first, [message]);
    }
  }

  /** All messages, or those of one property. */
  get(property?: string | null): ActionMessage[] {
    this.accessed = true;
    if (property === undefined) return ([] as ActionMessage[]).concat(...this.messages.values());
    return [...(this.messages.get(property) ?? [])];
  }

  properties(): string[] {
    // Java lets null stand as a property; few callers do so, and none should have to test for it.
    return Array.from(this.messages.keys()) as string[];
  }

  size(property?: string | null): number {
    if (property !== undefined) return this.messages.get(property)?.length ?? 0;
    return Array.from(this.messages.values()).reduce((total, list) => total + list.length, 0);
  }

  isEmpty(): boolean {
    return this.messages.size === 0;
  }

  /** Whether `get` was called. Messages in the session are dropped once they have been shown. */
  isAccessed(): boolean {
    return this.accessed;
  }

  clear(): void {
    this.messages.clear();
  }

  toString(): string {
    return toText(this.messages);
  }
}

export class ActionErrors extends ActionMessages {
  static readonly GLOBAL_ERROR = "org.apache.struts.action.GLOBAL_ERROR";

  /** Struts 1.0's name for `isEmpty`. */
  empty(): boolean {
    return this.isEmpty();
  }
}

/** Struts 1.1's name for a message that reports an error. */
export class ActionError<Key extends string = string> extends ActionMessage<Key> {}
