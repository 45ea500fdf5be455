import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { messageOf } from "../connection.ts";

const host = "127.0.0.1";
const usualPort = 8000;

/** Serves a folder until the process is killed. With no port given it takes the usual one, or else any that is free. */
export async function serve(folder: string, port?: number): Promise<void> {
  if (!existsSync(join(folder, "index.html")))
    throw new Error(`the page is missing from ${folder}. Run "npm run build".`);
  // Loading node:http takes time that run and trace should not pay.
  const { createServer } = await import("node:http");
  // `dev` looks files up at each request, so a new build is served without a restart.
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // A server may ignore ranges. The page asks for none, and sirv throws on one that runs backwards.
    request.headers.range = undefined;
    if (request.method === "GET" || request.method === "HEAD") files(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });

  const listen = (on: number) => once(server.listen(on, host), "listening");
  try {
    await (port === undefined ? listen(usualPort).catch(() => listen(0)) : listen(port));
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw new Error(
      taken ? `port ${port} is in use. Choose another with --port.` : `cannot serve: ${messageOf(error)}`,
    );
  }
  console.log(`Fourport is at http://${host}:${(server.address() as AddressInfo).port}/ (Ctrl-C to stop)`);
}
