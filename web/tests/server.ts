import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const subPath = "/courses/logic/";
const dist = new URL("../dist/", import.meta.url);

// As little as a static host can know: not even the type of .wasm.
const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

type Alter = (name: string, content: Buffer) => Promise<Buffer | undefined> | Buffer | undefined;

/** Serves the built site under a sub-path, with no special headers. `alter` may delay, change or withhold a file. */
export async function serveSite(alter?: Alter): Promise<{ url: string; close(): void }> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const name = pathname.slice(subPath.length) || "index.html";
    const file =
      pathname.startsWith(subPath) && (await readFile(new URL(`./${name}`, dist)).catch(() => false as const));
    const body = file && alter ? await alter(name, file) : file;
    if (body) response.writeHead(200, { "Content-Type": types[extname(name)] ?? "application/octet-stream" }).end(body);
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
