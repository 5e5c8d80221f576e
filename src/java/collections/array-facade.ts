import type { List } from "./list.js";

const NINE = 0x39;

/** Makes `length` and `[index]`, and with them every method of `Array`, go through a list's own methods. */
export function indexedThroughMethods<L extends List<unknown>>(list: L): L {
  const holds = (key: string | symbol) => indexIn(key) >= 0 && indexIn(key) < facade.size();
  const facade: L = new Proxy(list, {
    has: (target, key) => holds(key) || Reflect.has(target, key),
    ownKeys: (target) => [...Array.from(facade.keys(), String), ...Reflect.ownKeys(target)],

    get(target, key, receiver) {
      if (key === "length") return facade.size();
      return holds(key) ? facade.get(Number(key)) : Reflect.get(target, key, receiver);
    },

    set(target, key, value, receiver) {
      if (key === "length") facade.replaceRange(value, facade.size(), []);
      else if (indexIn(key) < 0) return Reflect.set(target, key, value, receiver);
      else if (indexIn(key) === facade.size()) facade.add(value);
      else facade.set(Number(key), value);
      return true;
    },

    getOwnPropertyDescriptor(target, key) {
      if (!holds(key)) return Reflect.getOwnPropertyDescriptor(target, key);
      return { value: facade.get(Number(key)), writable: true, enumerable: true, configurable: true };
    },
  });
  return facade;
}

function indexIn(key: string | symbol): number {
  return typeof key === "string" && key.charCodeAt(0) <= NINE && /^\d+$/.test(key) ? Number(key) : -1;
}
