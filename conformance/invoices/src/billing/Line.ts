export class Line {
  item: string | null = null;
  quantity: string | null = null;
  price: string | null = null;
}
