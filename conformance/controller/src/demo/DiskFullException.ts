import { StorageException } from "./StorageException.js";

export class DiskFullException extends StorageException {}
