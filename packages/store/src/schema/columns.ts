import { customType, timestamp } from "drizzle-orm/pg-core";

/** Compared byte by byte: quick, and ids sort by time whatever the database's locale. */
export const key = customType<{ data: string }>({ dataType: () => 'text collate "C"' });

export const bytes = customType<{ data: Buffer }>({ dataType: () => "bytea" });

export const time = (name: string) => timestamp(name, { withTimezone: true, precision: 3 });
