import { readdirSync } from "node:fs";
import { request } from "node:http";
import { expect, it, vi } from "vitest";
import { actionFile, classFile, strutsConfig } from "../../test/support/actions.js";
import { serveFiles, writeFolder } from "../../test/support/server.js";

const HEADERS = { "content-type": "multipart/form-data; boundary=b" };
const PART = '--b\r\nContent-Disposition: form-data; name="doc"; filename="a.txt"\r\n\r\n';
const bodyOf = (size) => `${PART}${"x".repeat(size)}\r\n--b--\r\n`;

async function uploader(options?) {
  const temporary = writeFolder({});
  const files = {
    ...classFile("Form", "extends kp.ActionForm { doc: kp.FormFile | null = null; }"),
    ...actionFile(
      "Go",
      'if (request.getParameter("fail")) throw new Error(); say((await form.doc.getFileData()).length);',
    ),
    ...strutsConfig(
      '<action path="/go" type="demo.Go" name="f" scope="request"/>',
      `<form-beans><form-bean name="f" type="demo.Form"/></form-beans><controller tempDir="${temporary}" memFileSize="1K"/>`,
    ),
  };
  const served = await serveFiles(files, options);
  const send = (path, body, headers = {}) =>
    served.client().send(path, { method: "POST", headers: { ...HEADERS, ...headers }, body });
  const expectFolders = (count) => vi.waitFor(() => expect(readdirSync(temporary)).toHaveLength(count), 20_000);
  return { url: served.url, send, expectFolders };
}

it("removes temporary files after success, failure and a body that is cut off", async () => {
  const { send, expectFolders } = await uploader();
  expect((await send("/go.do", bodyOf(300_000))).text).toBe("300000");
  expect((await send("/go.do?fail=1", bodyOf(300_000))).status).toBe(500);
  expect((await send("/go.do", PART + "x".repeat(300_000))).status).toBe(400);
  await expectFolders(0);
});

it("refuses a multipart request without a body", async () => {
  const { send } = await uploader();
  expect((await send("/go.do", "")).status).toBe(400);
});

it("streams to a file while the upload runs, and removes it when the client goes away", async () => {
  const { url, expectFolders } = await uploader();
  const outgoing = request(`${url}/go.do`, { method: "POST", headers: HEADERS }).on("error", () => {});
  outgoing.write(PART + "x".repeat(300_000));
  await expectFolders(1);
  outgoing.destroy();
  await expectFolders(0);
});

it("refuses an upload of unstated length when it passes the limit", async () => {
  const { send, expectFolders } = await uploader({ limits: { uploadBytes: 100_000 } });
  const reply = await send("/go.do", bodyOf(200_000), { "transfer-encoding": "chunked", connection: "keep-alive" });
  expect(reply).toMatchObject({ status: 413, text: expect.stringContaining("uploadBytes") });
  await expectFolders(0);
});
