import { ActionForm, type int } from "kingpost";

/** Accessors whose property names are not obvious. The fields are named differently on purpose. */
export class NamingForm extends ActionForm {
  private link = "-";
  private across = "-";
  private down = "-";
  private mail = "-";
  private letter = "-";
  private surname = "-";
  private code = "-";
  private pin = "-";
  private on = false;
  private fresh = false;
  private paidUp = false;

  getURL(): string {
    return this.link;
  }

  setURL(value: string) {
    this.link = value;
  }

  getxCoord(): string {
    return this.across;
  }

  setxCoord(value: string) {
    this.across = value;
  }

  getYCoord(): string {
    return this.down;
  }

  setYCoord(value: string) {
    this.down = value;
  }

  getEMail(): string {
    return this.mail;
  }

  setEMail(value: string) {
    this.mail = value;
  }

  getQ(): string {
    return this.letter;
  }

  setQ(value: string) {
    this.letter = value;
  }

  getLast_name(): string {
    return this.surname;
  }

  setLast_name(value: string) {
    this.surname = value;
  }

  isActive(): boolean {
    return this.on;
  }

  setActive(value: boolean) {
    this.on = value;
  }

  getIsNew(): boolean {
    return this.fresh;
  }

  setIsNew(value: boolean) {
    this.fresh = value;
  }

  getPaid(): boolean {
    return this.paidUp;
  }

  setPaid(value: boolean) {
    this.paidUp = value;
  }

  getCode(): string {
    return this.code;
  }

  setCode(value: string) {
    this.code = value.trim().toUpperCase();
  }

  setPin(value: string) {
    this.pin = value;
  }

  getPinLength(): int {
    return this.pin.length;
  }
}
