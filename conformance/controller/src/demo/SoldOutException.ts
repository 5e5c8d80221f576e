import { StockException } from "./StockException.js";

export class SoldOutException extends StockException {}
