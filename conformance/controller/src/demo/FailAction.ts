import { Action, type ActionForm, type ActionMapping, type HttpRequest, ModuleException } from "kingpost";
import { DiskFullException } from "./DiskFullException.js";
import { RecalledException } from "./RecalledException.js";
import { SoldOutException } from "./SoldOutException.js";
import { StockException } from "./StockException.js";
import { StorageException } from "./StorageException.js";

export class FailAction extends Action {
  override execute(_mapping: ActionMapping, _form: ActionForm, request: HttpRequest): never {
    switch (request.getParameter("kind")) {
      case "stock":
        throw new StockException("rakes");
      case "soldOut":
        throw new SoldOutException("spades");
      case "recalled":
        throw new RecalledException("ladders");
      case "storage":
        throw new StorageException("shelf 4 is stuck");
      case "diskFull":
        throw new DiskFullException("no room left");
      case "module": {
        const tooMany = new ModuleException("error.limit", "hoses", "3");
        tooMany.setProperty("amount");
        throw tooMany;
      }
      default:
        throw new Error("not ready");
    }
  }
}
