import { useEffect, useRef, useState } from "preact/hooks";
import { CopyBox } from "../keeping/CopyBox.jsx";
import { TOO_LARGE } from "../keeping/link.js";
import { useFragment } from "../keeping/useFragment.js";
import { Segmented, TextInput } from "../ui/controls.jsx";
import { Dialog } from "../ui/Dialog.jsx";
import { Notice } from "../ui/Notice.jsx";
import { Embed } from "./Embed.jsx";
import { Settings } from "./Settings.jsx";
import { elementCode, iframeCode, siteFolder } from "./snippets.js";
import "./dialog.css";

/** @import { Doc, Fault, Session } from "../state/types.js" */

const FORMS = [
  ["element", "Script"],
  ["iframe", "Plain iframe"],
];
/** Room for verdicts and messages, which a plain iframe cannot grow to hold. */
const SPARE_HEIGHT = 60;

/** @param {{session: Session, onClose: () => void}} props */
export function EmbedDialog({ session, onClose }) {
  const document = session.document.value;
  const [fault, setFault] = useState(/** @type {Fault | null} */ (null));
  const preview = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [height, setHeight] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setHeight(entry.contentRect.height));
    if (preview.current) observer.observe(preview.current);
    return () => observer.disconnect();
  }, []);

  return (
    <Dialog title="Embed in a course page" wide onClose={onClose}>
      <div class="course-dialog">
        <Settings session={session} fault={fault} />
        <div class="stack">
          <h3>What students see</h3>
          <div ref={preview} class="course-preview">
            <Embed engine={session.engine} document={document} seed={null} onPosed={setFault} />
          </div>
          <h3>Code for your page</h3>
          {fault || session.error.value ? (
            <p>The code appears here once the fault above is mended.</p>
          ) : (
            <Code document={document} height={Math.ceil((height + SPARE_HEIGHT) / 10) * 10} />
          )}
        </div>
      </div>
    </Dialog>
  );
}

/** @param {{document: Doc, height: number}} props */
function Code({ document, height }) {
  const [form, setForm] = useState("element");
  const [site, setSite] = useState(BUILD.single ? "" : (siteFolder(location.href) ?? ""));
  const folder = siteFolder(site);
  const fragment = useFragment(document);
  const title = document.title || "Cable problem";
  const code =
    folder &&
    (form === "element"
      ? elementCode(folder, document)
      : fragment && iframeCode(folder, fragment, title, height));
  return (
    <>
      <Segmented label="Form of the code" value={form} options={FORMS} onChange={setForm} />
      <p class="hint">
        {form === "element"
          ? "It fits its own height, and all the embeds on a page share one Python."
          : "For platforms that remove scripts. It has the preview's height, and scrolls beyond."}
      </p>
      <TextInput
        label="Address of Sagline's files"
        value={site}
        onInput={setSite}
        hint="Students' browsers load Sagline from here, so they must be able to reach it."
        fault={folder ? undefined : "Enter the address of a hosted Sagline, from https:// on."}
      />
      {form === "iframe" && fragment === TOO_LARGE ? (
        <Notice kind="warning">This problem is too large for an iframe. Use the script.</Notice>
      ) : (
        code && <CopyBox label="Code" action="Copy code" text={code} rows={5} />
      )}
    </>
  );
}
