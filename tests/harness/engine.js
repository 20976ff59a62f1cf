// The real engine with no app around it.

import { createEngine } from "../../web/src/engine/client.js";

window.engine = createEngine();
