export class Name {
  value = "";
}
