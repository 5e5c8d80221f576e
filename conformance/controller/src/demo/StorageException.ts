export class StorageException extends Error {}
