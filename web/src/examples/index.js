import { examples as skylines } from "../skyline/examples.js";
import { examples as weather } from "../weather/examples.js";
import { examples as spans } from "./spans.js";

/** @type {import("../state/types.js").Example[]} */
export const EXAMPLES = [...spans, ...skylines, ...weather];
