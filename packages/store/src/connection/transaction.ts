import type postgres from "postgres";
import type { Sql, Statement } from "../database.ts";
import { coded, forgetParameters } from "./driver.ts";

/**
 * Runs `work` in a transaction, and commits it with the statements that `work` returns. Unlike the driver's own
 * transactions, it sends BEGIN with the first statements and COMMIT with the last, so neither takes a round trip.
 */
export async function inTransaction(
  pool: postgres.Sql,
  work: (sql: Sql) => Promise<Statement[]>,
): Promise<void> {
  const connection = await pool.reserve();
  let isOpen = true;
  // When one branch of the work fails, another may still go on. Behind the ROLLBACK, it would commit.
  const sql = Object.assign((...args: Parameters<typeof connection>) => {
    if (!isOpen) throw new Error("The transaction has ended");
    return connection(...args);
  }, connection);
  let last: Statement[] = [];
  try {
    [, last] = await Promise.all([connection`begin`.execute(), work(sql)]);
    isOpen = false;
    const results = await connection.batch([...last, connection`commit`]);
    if (results.at(-1)?.command !== "COMMIT")
      throw coded(
        "TRANSACTION_ROLLED_BACK",
        "Postgres rolled the transaction back, since a statement had failed",
      );
  } catch (error) {
    isOpen = false;
    // If this fails, the connection is closed, which rolls back too.
    await connection`rollback`.catch(() => {});
    throw error;
  } finally {
    connection.release();
    last.forEach(forgetParameters);
  }
}
