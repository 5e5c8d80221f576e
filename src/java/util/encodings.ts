import { formEncode } from "../../http/url-encoding.js";
import type { byte } from "../../values/java-types.js";
import { bufferOf, bytesOf, type CharsetName, checkedCharset, decodeText } from "../lang/bytes.js";
import { IllegalArgumentException } from "../lang/exceptions.js";

export const URLEncoder = {
  encode: (text: string, charset?: CharsetName): string => formEncode(text.toString(), checkedCharset(charset)),
};

export const URLDecoder = {
  decode(text: string, charset?: CharsetName): string {
    if (/%(?![\da-f]{2})/i.test(text)) {
      throw new IllegalArgumentException("URLDecoder: Illegal hex characters in escape (%) pattern");
    }
    const decodeRun = (run: string) => decodeText(Buffer.from(run.replaceAll("%", ""), "hex"), charset);
    return text.replaceAll("+", " ").replace(/(?:%..)+/g, decodeRun);
  },
};

/** An encoder and a decoder in one. */
export class Base64 {
  static readonly BASIC = new Base64("basic", true);
  static readonly URL = new Base64("url", true);
  static readonly MIME = new Base64("mime", true);

  private constructor(
    private readonly kind: "basic" | "url" | "mime",
    private readonly padded: boolean,
  ) {}

  /** Takes either alphabet and passes over other characters, as commons-codec does. */
  static decodeLeniently(encoded: string | readonly byte[]): byte[] {
    return bytesOf(Buffer.from(typeof encoded === "string" ? encoded : bufferOf(encoded).toString("latin1"), "base64"));
  }

  withoutPadding(): Base64 {
    return new Base64(this.kind, false);
  }

  encodeToString(bytes: readonly byte[]): string {
    const digits = bufferOf(bytes)
      .toString(this.kind === "url" ? "base64url" : "base64")
      .replace(/=+$/, "");
    const text = this.padded ? digits.padEnd(Math.ceil(digits.length / 4) * 4, "=") : digits;
    return this.kind === "mime" ? text.replace(/.{76}(?=.)/g, "$&\r\n") : text;
  }

  encode(bytes: readonly byte[]): byte[] {
    return bytesOf(Buffer.from(this.encodeToString(bytes)));
  }

  decode(encoded: string | readonly byte[]): byte[] {
    const text = typeof encoded === "string" ? encoded : bufferOf(encoded).toString("latin1");
    const digits = (this.kind === "mime" ? text.replace(/[^a-zA-Z\d+/]/g, "") : text).replace(/==?$/, "");
    const stray = (this.kind === "url" ? /[^\w-]/ : /[^a-zA-Z\d+/]/).exec(digits)?.[0];
    if (stray) throw new IllegalArgumentException(`Illegal base64 character ${stray.charCodeAt(0).toString(16)}`);
    if (digits.length % 4 === 1) throw new IllegalArgumentException("Last unit does not have enough valid bits");
    return bytesOf(Buffer.from(digits, "base64"));
  }
}

export const Hex = {
  encode: (bytes: readonly byte[]): string => bufferOf(bytes).toString("hex"),

  decode(text: string): byte[] {
    if (text.length % 2 !== 0 || /[^\da-f]/i.test(text))
      throw new IllegalArgumentException("The text is not hexadecimal.");
    return bytesOf(Buffer.from(text, "hex"));
  },
};
