export async function fetchEngine(url: URL): Promise<WebAssembly.Module> {
  const response = await fetch(url).catch(() => {
    throw new Error(`${url.pathname} could not be fetched`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${url.pathname}`);
  // Compiling during the download is allowed only under this exact type, which not every static server knows.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}
