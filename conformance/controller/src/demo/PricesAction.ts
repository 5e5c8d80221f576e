import { Readable } from "node:stream";
import {
  type ActionForm,
  type ActionMapping,
  DownloadAction,
  type HttpRequest,
  type HttpResponse,
  ResourceStreamInfo,
  type StreamInfo,
} from "kingpost";

export class PricesAction extends DownloadAction {
  protected getStreamInfo(
    mapping: ActionMapping,
    _form: ActionForm,
    request: HttpRequest,
    response: HttpResponse,
  ): StreamInfo {
    const path = mapping.getParameter();
    if (path !== null) {
      response.setHeader("Content-Disposition", 'attachment; filename="prices.csv"');
      return new ResourceStreamInfo("text/csv", request.getServletContext(), path);
    }
    return {
      getContentType: () => "application/octet-stream",
      getInputStream: () => Readable.from(Buffer.from([80, 0, 200, 255])),
    };
  }
}
