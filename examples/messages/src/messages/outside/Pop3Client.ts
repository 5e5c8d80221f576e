import Pop3Command from "node-pop3";

const LINE_BREAK = "\r\n";
const END = "\r\n.\r\n";

/**
 * Mends how node-pop3 reads an answer of many lines: it misses an end that is split between two packets, and keeps
 * the dot that the server puts before a leading dot.
 */
export class Pop3Client extends Pop3Command {
  private pieces = [LINE_BREAK];
  private tail = LINE_BREAK;

  override _pushStream(packet: Buffer): void {
    const piece = packet.toString("latin1");
    this.pieces.push(piece);
    this.tail = (this.tail + piece).slice(-END.length);
    if (this.tail !== END) return;

    const text = this.pieces.join("").replaceAll(`${LINE_BREAK}.`, LINE_BREAK);
    this.pieces = [LINE_BREAK];
    this.tail = LINE_BREAK;
    this._stream?.push(Buffer.from(text.slice(LINE_BREAK.length, -LINE_BREAK.length), "latin1"));
    this._endStream();
  }
}
