import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { CLI, startServer } from "../browser/server.js";

const PAGE = join(dirname(CLI), "web");

let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server?.stop());

/** Sends the path as it is written, where fetch would tidy it first. */
async function ask(path, method = "GET") {
  const [response] = await once(request(server.address, { path, method, agent: false }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function started(...args) {
  const own = await startServer(...args);
  onTestFinished(() => own.stop());
  return own;
}

test("it serves the page, under a policy that allows no other host", async () => {
  const { status, headers, body } = await ask("/?from=bookmark");
  expect([status, headers["content-type"]]).toEqual([200, "text/html; charset=utf-8"]);
  expect(body).toBe(readFileSync(join(PAGE, "index.html"), "utf8"));
  expect(headers["content-security-policy"]).toMatch(/^default-src 'self';[^*:]*$/);
});

test("it serves each of the page's files with its type", async () => {
  const types = { js: "text/javascript", css: "text/css", woff2: "font/woff2" };
  const files = readdirSync(join(PAGE, "assets"));
  expect(new Set(files.map((file) => file.split(".").at(-1)))).toEqual(new Set(Object.keys(types)));
  for (const file of files) {
    const response = await fetch(`${server.address}assets/${file}`);
    expect(response.headers.get("content-type"), file).toContain(types[file.split(".").at(-1)]);
    expect(Buffer.from(await response.arrayBuffer()).equals(readFileSync(join(PAGE, "assets", file))), file).toBe(true);
  }
});

test.each(["/cli.js", "/../cli.js", "/%2e%2e/cli.js", "/assets/../../../package.json", "/assets/", "/%"])(
  "it has nothing at %s",
  async (path) => expect(await ask(path)).toMatchObject({ status: 404, body: "Not found\n" }),
);

test("it answers only GET and HEAD", async () => {
  expect(await ask("/", "HEAD")).toMatchObject({ status: 200, body: "" });
  expect(await ask("/", "POST")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
});

test("the address that it is bound to is 127.0.0.1", () => {
  expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
});

test("a busy port is named in the message", async () => {
  const holder = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => holder.close());
  await once(holder, "listening");
  const { port } = holder.address();
  await expect(startServer(["--port", String(port)])).rejects.toThrow(
    `status 2: wigner: Cannot serve on port ${port}: it is in use.`,
  );
});

test("without --port, a second server takes another port", async () => {
  const [first, second] = [await started([]), await started([])];
  expect(second.address).not.toBe(first.address);
  expect((await fetch(second.address)).status).toBe(200);
});

test.skipIf(process.platform === "win32")("it finds the page when run through a link, as npm installs it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "wigner-web-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(CLI, join(folder, "wigner"));
  const { address } = await started(["--port", "0"], join(folder, "wigner"));
  expect(await (await fetch(address)).text()).toContain("<title>Wigner algebra</title>");
});
