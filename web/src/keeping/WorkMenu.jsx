import { useState } from "preact/hooks";
import { Button } from "../ui/Button.jsx";
import { keepWork } from "./keep.js";
import { ShareDialog } from "./ShareDialog.jsx";
import { WorkDialog } from "./WorkDialog.jsx";
import "./keeping.css";

/** @param {{session: import("../state/types.js").Session}} props */
export function WorkMenu({ session }) {
  const [dialog, setDialog] = useState("");
  const close = () => setDialog("");
  return (
    <>
      <SavedMark keeper={keepWork(session)} />
      <Button kind="quiet" icon="folder" onClick={() => setDialog("work")}>
        My work
      </Button>
      <Button kind="quiet" icon="link" onClick={() => setDialog("share")}>
        Share
      </Button>
      {dialog === "work" && <WorkDialog session={session} onClose={close} />}
      {dialog === "share" && <ShareDialog session={session} onClose={close} />}
    </>
  );
}

/** @param {{keeper: import("./keep.js").Keeper}} props */
function SavedMark({ keeper: { current, deleted, shelf } }) {
  if (current.value === null || deleted.value.includes(current.value)) return null;
  // The words stay while a write is under way, or they would flicker with every key.
  return (
    <span class="keeping-mark" data-trouble={shelf.trouble.value} aria-busy={shelf.busy.value}>
      {shelf.trouble.value ? "Not saved" : "Saved"}
    </span>
  );
}
