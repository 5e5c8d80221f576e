import { ValidatorActionForm } from "kingpost";

export class ProfileForm extends ValidatorActionForm {
  name: string | null = null;
  email: string | null = null;
}
