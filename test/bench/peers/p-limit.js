import pLimit from "p-limit";
import { IN_FLIGHT, sendText, serve } from "./ordinary.js";

const limit = pLimit(IN_FLIGHT);

await serve((message) => void limit(sendText, message));
