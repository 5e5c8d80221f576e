import type { byte, int, long } from "../../values/java-types.js";
import { ByteArrayInputStream, type InputStream } from "../io/input-streams.js";
import { type Reader, StringReader } from "../io/readers.js";
import { bytesOf } from "../lang/bytes.js";

/** Positions count from 1. */
export class Blob {
  constructor(readonly content: Buffer) {}

  length(): long {
    return BigInt(this.content.length);
  }

  getBytes(position: long, length: int): byte[] {
    return bytesOf(this.content.subarray(Number(position) - 1).subarray(0, length));
  }

  getBinaryStream(): InputStream {
    return new ByteArrayInputStream(this.content);
  }
}

export class Clob {
  constructor(readonly content: string) {}

  length(): long {
    return BigInt(this.content.length);
  }

  getSubString(position: long, length: int): string {
    return this.content.slice(Number(position) - 1).slice(0, length);
  }

  getCharacterStream(): Reader {
    return new StringReader(this.content);
  }
}
