// Prisma's schema engine in its WebAssembly build, since the native one is a download that may be impossible.
// Its interface is internal to Prisma: the version is pinned, and only this file knows it.
import fs from "node:fs";
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
} from "@prisma/driver-adapter-utils";
import * as glue from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

/** The part of the WebAssembly global that is used here; Node's types leave it out. */
declare const WebAssembly: {
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: { exports: EngineExports } }>;
};
interface EngineExports {
  __wbindgen_start(): void;
}

await loadEngine();

/** The SQL that takes a database to a Prisma schema, or null when they agree. */
export async function sqlToReach(schema: string, databaseUrl: string): Promise<string | null> {
  const adapter = await connect(databaseUrl);
  try {
    const engine = await glue.SchemaEngine.new(
      { datamodels: [["schema.prisma", schema]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory({
        provider: "postgres",
        adapterName: adapter.adapterName,
        connect: () => Promise.resolve(adapter),
        connectToShadowDb: () => Promise.reject(new Error("Comparing schemas needs no shadow database.")),
      }),
    );
    const files = [{ path: "schema.prisma", content: schema }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : stdout!;
  } finally {
    await adapter.dispose();
  }
}

async function loadEngine(): Promise<void> {
  const gluePath = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const bytes = fs.readFileSync(gluePath.replace(/\.js$/, ".wasm"));
  const { instance } = await WebAssembly.instantiate(bytes, { "./schema_engine_bg.js": glue });
  (glue as unknown as { __wbg_set_wasm(exports: EngineExports): void }).__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
}

/** The engine reads catalogue columns of the one-byte type "char", which Prisma's driver adapter refuses. */
async function connect(url: string): Promise<SqlDriverAdapter> {
  const { CHAR, TEXT } = pg.types.builtins;
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  let isChar: boolean[] = [];
  Object.assign(pool, {
    async query(...args: unknown[]): Promise<pg.QueryResult> {
      const result = await query(...args);
      isChar = result.fields.map((field) => field.dataTypeID === Number(CHAR));
      result.fields = result.fields.map((field, i) => (isChar[i] ? { ...field, dataTypeID: TEXT } : field));
      return result;
    },
  });
  const adapter = await new PrismaPg(pool, { schema: "public", disposeExternalPool: true }).connect();
  const queryRaw = adapter.queryRaw.bind(adapter);
  adapter.queryRaw = async (sql): ReturnType<typeof queryRaw> => {
    const result = await queryRaw(sql);
    const columnTypes = result.columnTypes.map((type, i) => (isChar[i] ? ColumnTypeEnum.Character : type));
    return { ...result, columnTypes };
  };
  return adapter;
}
