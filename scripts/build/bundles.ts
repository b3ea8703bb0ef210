// The targets that esbuild makes. Each program is one file, which loads far sooner than a thousand modules.
import fs from "node:fs";
import path from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { writeDeclarations } from "./declarations.ts";
import { licenceNotices } from "./licence-notices.ts";
import { ROOT } from "./targets.js";

/** What the root package.json depends on is installed with the package. Everything else is bundled. */
const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8")) as {
  dependencies: Record<string, string>;
};
const INSTALLED = Object.keys(dependencies);

/** Bundled CommonJS packages expect these names. */
const COMMONJS_SHIM = `import { createRequire as __createRequire } from "node:module";
import { fileURLToPath as __fileURLToPath } from "node:url";
const require = __createRequire(import.meta.url);
const __dirname = __fileURLToPath(new URL(".", import.meta.url));`;

/** Leaves the server out of cli.js, so that commands without a database never load or build it. */
const serverApart: Plugin = {
  name: "server-apart",
  setup(bundler): void {
    bundler.onResolve({ filter: /\/server\/index\.ts$/ }, ({ kind }) =>
      kind === "dynamic-import" ? { path: "./server.js", external: true } : null,
    );
  },
};

export function buildCli(): Promise<void> {
  return bundle("cli", {
    entryPoints: { cli: "apps/cli/src/main.ts", ...threadEntries("apps/cli/src") },
    plugins: [serverApart],
  });
}

export function buildThreads(): Promise<void> {
  return bundle("threads", { entryPoints: threadEntries("apps/api/src") });
}

export function buildServer(): Promise<void> {
  return bundle("server", { entryPoints: { server: "apps/cli/src/server/index.ts" } });
}

export async function buildLibrary(): Promise<void> {
  fs.rmSync(path.join(ROOT, "dist", "library"), { recursive: true, force: true });
  writeDeclarations();
  await bundle("library", {
    entryPoints: {
      "library/engine": "packages/engine/src/index.ts",
      "library/formats": "packages/formats/src/index.ts",
    },
    // Both entries must share one copy of the engine, and one zod with the types that users see.
    splitting: true,
    chunkNames: "library/shared-[hash]",
    external: INSTALLED,
  });
}

/** Each `<name>.thread.ts` becomes dist/threads/<name>.js. */
function threadEntries(folder: string): Record<string, string> {
  const files = fs.readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return Object.fromEntries(
    files
      .filter((file) => file.endsWith(".thread.ts"))
      .map((file) => [`threads/${path.basename(file, ".thread.ts")}`, path.join(folder, file)]),
  );
}

async function bundle(name: string, options: BuildOptions): Promise<void> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    banner: { js: COMMONJS_SHIM },
    external: [...INSTALLED.filter((dependency) => dependency !== "zod"), "pg-native", "typescript"],
    logLevel: "silent",
    ...options,
    metafile: true,
    write: false,
  });
  for (const file of outputFiles) replaceFile(file.path, file.text);
  replaceFile(
    path.join(ROOT, "dist", "licences", `${name}.txt`),
    licenceNotices(Object.keys(metafile.inputs)),
  );
}

/** A running server starts threads from these files, so it must never see one half-written. */
function replaceFile(file: string, text: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.draft`, text);
  fs.renameSync(`${file}.draft`, file);
}
