import { StockException } from "./StockException.js";

export class RecalledException extends StockException {}
