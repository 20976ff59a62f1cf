import "../../styles/index.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { kindOf } from "../kinds/index.js";
import { keepWork } from "../storage/keepWork.js";
import { Bound } from "../state/context.js";
import { createSession } from "../state/session.js";
import { filesPassed } from "../worker/client.js";
import { App } from "./App.jsx";
import { renderDragsWithTheirAnswers } from "./dragFrames.js";
import { createScripting } from "./scripting.js";
import { listenForShortcuts } from "./shortcuts.js";
import { restoreTheme } from "./theme.js";

/**
 * Shows the workbench in `root`, with the first example already solved.
 * @param {{root: HTMLElement, engine: Engine, first: {document: Doc, view: View | null}}} start
 */
export async function startApp({ root, engine, first }) {
  const session = createSession({ engine, kindOf, ...first });
  document.documentElement.classList.add("sagline");
  restoreTheme();
  keepWork(session);
  listenForShortcuts(session);
  renderDragsWithTheirAnswers(session);
  effect(() => {
    const { title } = session.document.value;
    document.title = typeof title === "string" && title ? `${title} – Sagline` : "Sagline";
  });
  Object.assign(window, { sagline: createScripting(session) });
  await filesPassed(engine);
  root.replaceChildren();
  render(
    <Bound value={session}>
      <App session={session} />
    </Bound>,
    root,
  );
}
