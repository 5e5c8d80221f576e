import { type int, ValidatorForm } from "kingpost";

export class PersonForm extends ValidatorForm {
  name: string | null = null;
  email: string | null = null;
  city: string | null = null;
  rooms: int = 0;
  floors: int | null = null;
}
