import { HOLDS_DATA } from "../beans/members.js";

/** A form's property for an `<input type="image">`, which sends where it was clicked as `name.x` and `name.y`. */
export class ImageButtonBean {
  /** @internal */
  static readonly [HOLDS_DATA] = true;

  constructor(
    private x: string | null = null,
    private y: string | null = null,
  ) {}

  getX(): string | null {
    return this.x;
  }

  setX(x: string | null): void {
    this.x = x;
  }

  getY(): string | null {
    return this.y;
  }

  setY(y: string | null): void {
    this.y = y;
  }

  isSelected(): boolean {
    return this.x !== null || this.y !== null;
  }
}
