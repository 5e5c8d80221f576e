import { open } from "node:fs/promises";
import { Readable } from "node:stream";
import type { ActionMapping } from "../config/action-mapping.js";
import { Action, type ActionResult } from "../controller/action.js";
import type { ActionForm } from "../forms/action-form.js";
import { HttpError } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import type { ServletContext } from "../http/servlet-context.js";
import type { MaybeAsync } from "../values/maybe-async.js";

export interface StreamInfo {
  getContentType(): string;
  getInputStream(): MaybeAsync<Readable | Iterable<Uint8Array>>;
}

/** Answers with a stream, which is sent at the client's pace. */
export abstract class DownloadAction<Form = ActionForm> extends Action<Form> {
  protected abstract getStreamInfo(
    mapping: ActionMapping,
    form: Form,
    request: HttpRequest,
    response: HttpResponse,
  ): MaybeAsync<StreamInfo>;

  override execute(mapping: ActionMapping, form: Form, request: HttpRequest, response: HttpResponse): ActionResult {
    return Promise.resolve(this.getStreamInfo(mapping, form, request, response)).then(async (info) => {
      const stream = await info.getInputStream();
      response.setContentType(info.getContentType());
      await response.getOutputStream().writeFrom(stream instanceof Readable ? stream : Readable.from(stream));
      return null;
    });
  }
}

export class FileStreamInfo implements StreamInfo {
  readonly #contentType: string;
  readonly #file: string;

  constructor(contentType: string, file: string) {
    this.#contentType = contentType;
    this.#file = file;
  }

  getContentType(): string {
    return this.#contentType;
  }

  /** Opens the file at once, while a failure can still become an error page. */
  async getInputStream(): Promise<Readable> {
    const handle = await open(this.#file).catch((error: NodeJS.ErrnoException) => {
      throw error.code === "ENOENT" ? new HttpError(404, "There is no such file to download.") : error;
    });
    return handle.createReadStream();
  }
}

/** A file of the web root. */
export class ResourceStreamInfo extends FileStreamInfo {
  constructor(contentType: string, context: ServletContext, path: string) {
    super(contentType, context.getRealPath(path));
  }
}
