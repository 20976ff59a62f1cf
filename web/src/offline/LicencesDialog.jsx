import { useEffect, useState } from "preact/hooks";
import { Dialog } from "../ui/Dialog.jsx";

async function readNotices() {
  const inline = document.getElementById("sagline-licences");
  if (inline) return inline.textContent ?? "";
  const response = await fetch("licences.txt").catch(() => null);
  return response?.ok ? response.text() : "licences.txt, beside this page, could not be loaded.";
}

/** @param {{onClose: () => void}} props */
export function LicencesDialog({ onClose }) {
  const [notices, setNotices] = useState("Loading…");
  useEffect(() => void readNotices().then(setNotices), []);
  return (
    <Dialog title="Licences" wide onClose={onClose}>
      <pre class="offline-licences" tabIndex={0}>
        {notices}
      </pre>
    </Dialog>
  );
}
