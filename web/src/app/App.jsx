import { useComputed } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { starterOf, tabOf } from "../kinds/index.js";
import { useOutdated } from "../results/outdated.js";
import { Summary } from "../results/Summary.jsx";
import { StarterPage } from "../starters/StarterPage.jsx";
import { WorkNotices } from "../storage/WorkNotices.jsx";
import { PanelTabs } from "./PanelTabs.jsx";
import { Gallery } from "./Gallery.jsx";
import { goTo } from "./goTo.js";
import { Guard } from "../ui/Guard.jsx";
import { Header } from "./Header.jsx";
import { Stage } from "./Stage.jsx";
import { StaleNotice } from "./StaleNotice.jsx";
import "./app.css";

/** @param {{session: Session}} props */
export function App({ session }) {
  const starter = starterOf(session.document.value);
  const outdated = useOutdated(session);
  // A signal, so that it is true even while a step of a drag waits to be rendered.
  const stale = useComputed(() => String(session.stale.value));
  return (
    <div class="app" data-stale={stale}>
      <Header session={session} />
      <WorkNotices session={session} />
      {starter ? (
        <StarterPage key={starter.id} {...{ session, starter, outdated }} />
      ) : (
        <Workspace session={session} outdated={outdated} />
      )}
    </div>
  );
}

/** @param {{session: Session, outdated: boolean}} props */
function Workspace({ session, outdated }) {
  const form = useRef(/** @type {HTMLElement | null} */ (null));
  const tab = tabOf(session.document.value);
  const { Form, WideForm } = session.parts.value ?? {};

  useLayoutEffect(() => void form.current?.scrollTo(0, 0), [session.origin.value]);

  // Typing must not render the examples again.
  const gallery = useMemo(() => <Gallery session={session} tab={tab} />, [tab]);

  return (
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
        <Guard session={session}>{Form && <Form session={session} />}</Guard>
      </section>
      <div class="outcome">
        <div class="outcome-faults">
          <StaleNotice session={session} />
        </div>
        <Stage session={session} outdated={outdated} />
        <Guard session={session}>{WideForm && <WideForm session={session} />}</Guard>
        <PanelTabs session={session} outdated={outdated} />
      </div>
      {gallery}
      <Summary session={session} outdated={outdated} />
    </main>
  );
}
