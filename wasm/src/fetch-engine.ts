/** How much of the engine has arrived, in bytes. */
export interface Download {
  received: number;
  /** Unknown if the server compresses the file, or does not say. */
  total?: number;
}

export async function fetchEngine(url: URL, onProgress?: (download: Download) => void): Promise<WebAssembly.Module> {
  const response = await fetch(url).catch(() => {
    throw new Error(`${url.pathname} could not be fetched`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url.pathname}`);
  // A copy is counted, since a browser caches the compiled code only of an untouched response. Compiling reports a failure.
  if (onProgress) count(response.clone(), onProgress).catch(() => {});
  // Compiling during the download is allowed only under this exact type, which not every static server knows.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

async function count({ headers, body }: Response, onProgress: (download: Download) => void): Promise<void> {
  const total = headers.has("Content-Encoding") ? undefined : Number(headers.get("Content-Length")) || undefined;
  const reader = body?.getReader();
  let received = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    received += next.value.length;
    onProgress({ received, total });
  }
}
