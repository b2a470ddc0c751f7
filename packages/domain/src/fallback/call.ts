/** How a voice call ended. */
export type CallResult = "answered" | "busy" | "no_answer" | "rejected" | "bad_number" | "failed";
