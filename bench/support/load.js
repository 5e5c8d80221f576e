/**
 * Keeps one connection busy for each cookie, and says how many answers came in a second of the clock
 * and in a second of the server's processor time. The second figure holds up better on a busy machine.
 */
export async function measure(server, workload, cookies, seconds) {
  const before = await server.usage();
  const start = performance.now();
  const counts = await Promise.all(
    cookies.map((cookie, index) =>
      repeat(server.connection(index), requestOf(server.url, workload, cookie), start + seconds * 1000),
    ),
  );
  const elapsed = (performance.now() - start) / 1000;
  const answers = counts.reduce((sum, count) => sum + count);
  const cpuSeconds = (await server.usage()).cpuSeconds - before.cpuSeconds;
  return { answers, perSecond: answers / elapsed, perCpuSecond: answers / cpuSeconds };
}

function requestOf(url, { path, form }, cookie) {
  const formHeaders = form
    ? `Content-Type: application/x-www-form-urlencoded\r\nContent-Length: ${form.length}\r\n`
    : "";
  const head = `${form ? "POST" : "GET"} ${path} HTTP/1.1\r\nHost: ${url.host}\r\nCookie: ${cookie}\r\n${formHeaders}`;
  return Buffer.from(`${head}\r\n${form ?? ""}`);
}

/** Speaks just enough HTTP, because a general client on one core is slower than the fastest server here. */
function repeat(socket, request, deadline) {
  return new Promise((resolve, reject) => {
    let answers = 0;
    let awaited = 0;
    socket.on("error", reject).on("data", (chunk) => {
      if (awaited === 0) awaited = lengthOfAnswer(chunk);
      awaited -= chunk.length;
      if (awaited > 0) return;
      answers++;
      if (performance.now() < deadline) return socket.write(request);
      socket.off("error", reject).removeAllListeners("data");
      resolve(answers);
    });
    socket.write(request);
  });
}

function lengthOfAnswer(chunk) {
  const headLength = chunk.indexOf("\r\n\r\n") + 4;
  const head = chunk.toString("latin1", 0, headLength);
  const length = /^content-length: (\d+)/im.exec(head)?.[1];
  if (!head.startsWith("HTTP/1.1 200") || !length) throw new Error(`Unexpected answer:\n${head}`);
  return headLength + Number(length);
}

export function median(numbers) {
  return numbers.toSorted((left, right) => left - right)[numbers.length >> 1];
}
