/** `node compile.js FUNCTION` runs a function of library.py in Pyodide, from bytes to bytes. */

import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide({ stdout: console.error, env: { PYTHONHASHSEED: "0" } });
pyodide.runPython(readFileSync(new URL("library.py", import.meta.url), "utf8"));
const input = pyodide.toPy(new Uint8Array(await buffer(process.stdin)));
try {
  process.stdout.write(pyodide.globals.get(process.argv[2])(input).toJs());
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
