import {
  ActionForm,
  type BigDecimal,
  type char,
  type double,
  type float,
  type int,
  type long,
  type short,
} from "kingpost";

/** One property of each common type. It has no reset(). */
export class TypesForm extends ActionForm {
  name: string | null = null;
  title = "untitled";
  readonly owner = "office";
  private secret = "kept";
  count: int = 7;
  serial: long = 8n;
  floor: short = 9;
  ratio: double = 1.5;
  weight: float = 2.5;
  active = false;
  visible = true;
  grade: char = "C";
  age: int | null = null;
  account: long | null = null;
  height: double | null = null;
  agreed: boolean | null = null;
  price: BigDecimal | null = null;
  tags = ["new"];
  scores: int[] = [];

  get secretState() {
    return this.secret;
  }
}
