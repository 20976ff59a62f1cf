import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { SpanForm } from "../form/SpanForm.jsx";
import { WorkNotices } from "../keeping/WorkNotices.jsx";
import { SkylineForm } from "../skyline/SkylineForm.jsx";
import { Depth } from "./Depth.jsx";
import { Gallery } from "./Gallery.jsx";
import { Glance } from "./Glance.jsx";
import { goTo } from "./goTo.js";
import { Guard } from "./Guard.jsx";
import { Header } from "./Header.jsx";
import { kindOf } from "./kinds.js";
import { Stage } from "./Stage.jsx";
import { StaleNotice, useOutdated } from "./StaleNotice.jsx";
import "./app.css";

/** @param {{session: import("../state/types.js").Session}} props */
export function App({ session }) {
  const form = useRef(/** @type {HTMLElement | null} */ (null));
  const kind = kindOf(session.document.value);
  const outdated = useOutdated(session);
  const Form = kind === "skyline" ? SkylineForm : SpanForm;

  useLayoutEffect(() => void form.current?.scrollTo(0, 0), [session.origin.value]);

  // Typing must not render the examples again.
  const gallery = useMemo(() => <Gallery session={session} kind={kind} />, [kind]);

  return (
    <div class="app" data-stale={String(session.stale.value)}>
      <Header session={session} />
      <WorkNotices session={session} />
      <main class="workspace">
        <section
          class={outdated ? "form outdated-figures" : "form"}
          aria-label="Problem"
          ref={form}
          tabIndex={-1}
        >
          <button type="button" class="skip" onClick={() => goTo(".stage")}>
            Skip to the results
          </button>
          <Guard session={session}>
            <Form session={session} />
          </Guard>
        </section>
        <div class="outcome">
          <div class="outcome-faults">
            <StaleNotice session={session} />
          </div>
          <Stage session={session} outdated={outdated} />
          <Depth session={session} outdated={outdated} />
        </div>
        {gallery}
        <Glance session={session} outdated={outdated} />
      </main>
    </div>
  );
}
