import { once } from "node:events";
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, extname, join } from "node:path";
import { WignerError } from "../api/errors.js";
import { codeOf, fileError, print, warn } from "./output.js";

const LOOPBACK = "127.0.0.1";
/** Tried first when no port is asked for, so that bookmarks keep working from one run to the next. */
const USUAL_PORT = 3690;
const ANY_FREE_PORT = 0;

const CONTENT_TYPES: Readonly<Record<string, string | undefined>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

const HEADERS = {
  // KaTeX places glyphs with style attributes.
  "Content-Security-Policy":
    "default-src 'self'; style-src-attr 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "X-Content-Type-Options": "nosniff",
};

const PORT_PROBLEMS: Readonly<Record<string, string | undefined>> = {
  EADDRINUSE: "it is in use",
  EACCES: "permission is denied",
};

type PageFile = readonly [address: string, content: Buffer];

function filesIn(folder: string, address: string): PageFile[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): PageFile[] => {
    const path = join(folder, entry.name);
    return entry.isDirectory()
      ? filesIn(path, `${address}${entry.name}/`)
      : [[address + entry.name, readFileSync(path)]];
  });
}

/** The page is read once, at the start, so that no request ever reaches the file system. */
function readPage(): Map<string, Buffer> {
  const folder = join(dirname(realpathSync(process.argv[1])), "web");
  try {
    return new Map(filesIn(folder, "/"));
  } catch (error) {
    throw fileError(error, "read", folder);
  }
}

function serve(files: ReadonlyMap<string, Buffer>): RequestListener {
  return ({ method, url = "/" }, response) => {
    const [path] = url.split("?");
    const address = path === "/" ? "/index.html" : path;
    const content = files.get(address);
    if (method !== "GET" && method !== "HEAD") response.writeHead(405, { ...HEADERS, Allow: "GET, HEAD" }).end();
    else if (!content) response.writeHead(404, { ...HEADERS, "Content-Type": "text/plain" }).end("Not found\n");
    else {
      const type = CONTENT_TYPES[extname(address)] ?? "text/plain; charset=utf-8";
      // An asset's name holds a hash of its content.
      const caching = address.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache";
      response.writeHead(200, { ...HEADERS, "Content-Type": type, "Cache-Control": caching }).end(content);
    }
  };
}

async function listen(listener: RequestListener, port: number): Promise<AddressInfo> {
  const server = createServer(listener).listen(port, LOOPBACK);
  try {
    await once(server, "listening");
  } catch (error) {
    const problem = PORT_PROBLEMS[codeOf(error) ?? ""] ?? String(error);
    throw new WignerError(`Cannot serve on port ${port}: ${problem}. Choose another with --port.`);
  }
  return server.address() as AddressInfo;
}

export async function runWeb(flags: { port?: number }): Promise<void> {
  const listener = serve(readPage());
  const { address, port } = await (flags.port === undefined
    ? listen(listener, USUAL_PORT).catch(() => listen(listener, ANY_FREE_PORT))
    : listen(listener, flags.port));
  print(`http://${address}:${port}/\n`);
  warn("Open this address in a browser. Ctrl+C stops the server.\n");
}
