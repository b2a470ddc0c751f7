/** A cell that may bear on a row in a way that could not be settled. The row is still handled, as `detail` says. */
export interface Doubt {
  readonly code: "consent_unclear" | "country_unclear" | "not_opted_out";
  /** Its heading, or its position in a file without them. */
  readonly column: string;
  /** The same for every row with this doubt. */
  readonly detail: string;
  readonly cell: string;
}
