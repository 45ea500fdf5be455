import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";
import { type TestContext, test } from "node:test";
import { pathToFileURL } from "node:url";
import { folderWith } from "../support.ts";

// npm passes its settings to scripts, and some of them name this checkout.
const outside = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|git_|npm_config_local_prefix)/i.test(name)),
);
const settings = { ...outside, npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };

function run(cwd: string, [command, ...args]: string[], env: NodeJS.ProcessEnv = settings): string {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  return execFileSync(command, args, { cwd, env, shell, encoding: "utf8", stdio: "pipe" }).trim();
}

const firstAnswer = `
  const engine = await openEngine(options);
  await engine.load("p(hello).");
  for await (const { bindings } of engine.query("p(X)")) console.log(bindings.X);
  engine.close();`;

function newProject(): string {
  return folderWith({
    "package.json": '{ "private": true, "type": "module" }',
    "a.pl": "p(hello).",
    "typed.ts": `import { type EngineOptions, openEngine } from "fourport";
      const options: EngineOptions = { dialect: "swi" };
      // @ts-expect-error
      options.language = "lisp";
      ${firstAnswer}`,
    "page.js": `import { openEngine } from "fourport";
      import wasm from "fourport/fourport.wasm";
      const options = { wasm };
      ${firstAnswer}`,
  });
}

async function checkInstalled(t: TestContext, project: string, env: NodeJS.ProcessEnv): Promise<void> {
  assert.match(
    run(project, ["npm", "exec", "--no", "--", "fourport", "run", "a.pl", "-q", "p(X)"], env),
    /^X = hello$/m,
  );
  const script = `import { openEngine } from "fourport"; const options = {}; ${firstAnswer}`;
  assert.equal(run(project, [process.execPath, "--input-type=module", "-e", script], env), "hello");

  const command = join(project, "node_modules/fourport/wasm/dist/fourport.js");
  const server = spawn(process.execPath, [command, "--port", "0"], { cwd: project, env });
  t.after(() => server.kill());
  const [address] = /http:\S+/.exec(`${await once(server.stdout, "data")}`) ?? [];
  assert.match(await (await fetch(`${address}`)).text(), /Fourport/);
  assert.ok(WebAssembly.validate(await (await fetch(`${address}fourport.wasm`)).arrayBuffer()));
}

test("the tarball", async (t) => {
  const project = newProject();
  const [{ filename }] = JSON.parse(run(".", ["npm", "pack", "--json", "--pack-destination", project]));
  const brokenGo = folderWith({ go: "#!/bin/sh\nexit 1\n", "go.cmd": "exit 1" });
  chmodSync(join(brokenGo, "go"), 0o755);
  const withoutGo = { ...settings, PATH: brokenGo + delimiter + process.env.PATH };
  run(project, ["npm", "install", "--offline", `./${filename}`], withoutGo);

  await t.test("serves, answers and imports without Go", (t) => checkInstalled(t, project, withoutGo));

  await t.test("has types", () => {
    const tsc = [process.execPath, resolve("node_modules/typescript/bin/tsc"), "--strict", "--noEmit"];
    assert.equal(run(project, [...tsc, "--target", "es2022", "--module", "nodenext", "typed.ts"]), "");
  });

  await t.test("can be bundled for a browser", async (t) => {
    const esbuild = [
      "go",
      "run",
      "github.com/evanw/esbuild/cmd/esbuild",
      "--bundle",
      "--format=esm",
      "--loader:.wasm=file",
    ];
    const site = folderWith({ "index.html": '<script type="module" src="page.js"></script>' });
    run(".", [...esbuild, `--outdir=${site}`, join(project, "page.js")]);
    // Playwright cannot be bundled into this test.
    const { chromium } = createRequire(resolve("package.json"))(
      "@playwright/test",
    ) as typeof import("@playwright/test");
    const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.route("http://localhost/*", (route) => {
      const path = join(site, new URL(route.request().url()).pathname);
      return existsSync(path) ? route.fulfill({ path }) : route.fulfill({ status: 204 });
    });
    const said = new Promise((resolve, reject) =>
      page.on("console", (line) => resolve(line.text())).on("pageerror", reject),
    );
    await page.goto("http://localhost/index.html");
    assert.equal(await said, "hello");
  });
});

test("an install from git builds the package", async (t) => {
  // A repository of the files as they are now, committed or not.
  const repository = folderWith({});
  const names = run(".", ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const name of names.filter(existsSync)) cpSync(name, join(repository, name));
  const git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  for (const step of ["init", "add .", "commit -m Test"]) run(repository, [...git, ...step.split(" ")]);
  const project = newProject();
  run(project, ["npm", "install", `git+${pathToFileURL(repository)}`]);
  await checkInstalled(t, project, settings);
});

test("the Go program in the manual runs from a module of its own", () => {
  const [, program] = /```go\n(.*?)```/s.exec(readFileSync("docs/reference/api.md", "utf8").replaceAll("\r", "")) ?? [];
  const module = folderWith({ "main.go": program });
  run(module, ["go", "mod", "init", "example"]);
  run(module, ["go", "mod", "edit", "-require=fourport@v0.0.0", `-replace=fourport=${resolve(".")}`]);
  run(module, ["go", "mod", "tidy"]);
  assert.equal(run(module, ["go", "run", "."]), "X = 2\nX = 4");
});
