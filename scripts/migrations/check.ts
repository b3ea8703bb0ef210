// Fails when prisma/schema.prisma has changed without a migration.
import { PRISMA_DIR } from "@offblock/api/installation";
import { missingSql } from "./missing-sql.ts";

const sql = await missingSql(PRISMA_DIR);
if (sql === null) {
  console.log("The migrations match schema.prisma.");
} else {
  console.error(`The migrations lack this; run "npm run migration -- NAME":\n\n${sql}`);
  process.exitCode = 1;
}
