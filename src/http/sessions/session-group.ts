import type { Room } from "./room.js";
import type { SessionRecord } from "./session-store.js";

export interface Resident {
  readonly record: SessionRecord;
  group: SessionGroup;
  bytes: number;
  /** What its requests may have added since `bytes` was estimated. */
  unweighedBytes: number;
  /** Whether it was used since it last came up for eviction. */
  wasUsed: boolean;
}

/** Sessions that share some room. Using one only sets a flag, which spares it once when room is needed. */
export class SessionGroup {
  readonly #queue = new Set<Resident>();
  #bytes = 0;

  constructor(private readonly room: Room) {}

  add(resident: Resident): void {
    resident.group = this;
    this.#queue.add(resident);
    this.#bytes += resident.bytes;
  }

  delete(resident: Resident): void {
    if (this.#queue.delete(resident)) this.#bytes -= resident.bytes;
  }

  setBytes(resident: Resident, bytes: number): void {
    this.#bytes += bytes - resident.bytes;
    resident.bytes = bytes;
    resident.unweighedBytes = 0;
  }

  /** A session that must go for the others to fit; undefined if they do. */
  surplus(isHeld: (id: string) => boolean): Resident | undefined {
    if (this.#queue.size > this.room.sessions) return this.#idlest(isHeld);
    if (this.#bytes <= this.room.bytes) return undefined;
    // A few huge sessions must not cost many ordinary ones their place.
    const average = this.#bytes / this.#queue.size;
    for (const resident of this.#queue) {
      if (resident.bytes >= average && !isHeld(resident.record.id)) return resident;
    }
    return undefined;
  }

  #idlest(isHeld: (id: string) => boolean): Resident | undefined {
    for (const resident of this.#queue) {
      if (isHeld(resident.record.id)) continue;
      if (!resident.wasUsed) return resident;
      resident.wasUsed = false;
      this.#queue.delete(resident);
      this.#queue.add(resident);
    }
    return undefined;
  }
}
