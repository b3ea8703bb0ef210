import DataLoader from "dataloader";
import { AccessError } from "../errors/index.ts";
import { storableText } from "./documents.ts";
import type { Rows, Table } from "./rows.ts";
import type { Store } from "./store.ts";

/** Fetches the values of many keys in one go. */
export type Batch<Value> = (store: Store, keys: string[]) => Promise<ReadonlyMap<string, Value>>;

/** What every table's Prisma delegate has in common. */
export interface Delegate {
  findMany(query: object): Promise<Record<string, unknown>[]>;
  groupBy(query: object): Promise<Record<string, unknown>[]>;
}

export function delegateOf({ db }: Store, table: Table): Delegate {
  return db[table] as unknown as Delegate;
}

/**
 * Gathers the reads of one tick into one query each, across all requests and subscriptions of the process.
 * It keeps nothing, so it is never stale, and it knows nothing of access.
 */
export class Loader {
  private readonly pending = new Map<string, DataLoader<string, unknown>>();
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  /** Calls with the same `name` must pass batches that do the same. */
  batch<Value>(name: string, key: string, fetch: Batch<Value>): Promise<Value | undefined> {
    // The database would refuse the whole batch, and with it other callers' keys.
    if (storableText(key) !== key) return Promise.resolve(undefined);
    let loader = this.pending.get(name);
    if (!loader) {
      loader = new DataLoader(
        async (keys) => {
          this.pending.delete(name);
          const values = await fetch(this.store, [...keys]);
          return keys.map((each) => values.get(each));
        },
        { batchScheduleFn: (dispatch) => setImmediate(dispatch) },
      );
      this.pending.set(name, loader);
    }
    return loader.load(key) as Promise<Value | undefined>;
  }

  find<T extends Table>(table: T, id: string): Promise<Rows[T] | undefined> {
    return this.batch(table, id, async (store, ids) => {
      const rows = await delegateOf(store, table).findMany({ where: { id: { in: ids } } });
      return new Map(rows.map((row) => [row.id as string, row as Rows[T]]));
    });
  }

  /** For a row that a foreign key promises. */
  async row<T extends Table>(table: T, id: string): Promise<Rows[T]> {
    return present(await this.find(table, id));
  }

  /** One of the columns that plain queries leave out. */
  async column<Value>(table: Table, column: string, id: string): Promise<Value> {
    const value = await this.batch(`${table}.${column}`, id, async (store, ids) => {
      const query = { where: { id: { in: ids } }, select: { id: true, [column]: true } };
      const rows = await delegateOf(store, table).findMany(query);
      return new Map(rows.map((row) => [row.id as string, row[column] as Value]));
    });
    return present(value);
  }
}

export function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new AccessError("NOT_FOUND", "It has just been deleted.");
  return value;
}

export function groupRows<Row>(rows: readonly Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return groups;
}
