import { useState } from "preact/hooks";
import { Button } from "../ui/Button.jsx";
import { Menu, MenuItem } from "../ui/Menu.jsx";
import { Notice } from "../ui/Notice.jsx";
import { LicencesDialog } from "./LicencesDialog.jsx";
import "./offline.css";
import { installPrompt, newRelease, offlineCopy } from "./release.js";

const COPY_WORDS = {
  saving: "Saving a copy on this device, for use without a network…",
  saved: "Saved on this device: this address opens without a network.",
  unavailable:
    "This browser is not keeping an offline copy of the page. Download the single file instead.",
};

export function OfflineMenu() {
  const [showLicences, setShowLicences] = useState(false);
  const prompt = installPrompt.value;
  return (
    <>
      <Menu label="Offline" icon="offline">
        <p class="offline-state" role="status">
          {BUILD.single
            ? "This file is the whole app. Copy it to any computer: it needs no network."
            : COPY_WORDS[offlineCopy.value]}
        </p>
        {!BUILD.single && (
          <MenuItem
            href="sagline.html"
            download="sagline.html"
            hint="The whole app, for a laptop that is never online"
          >
            Download as one file
          </MenuItem>
        )}
        {prompt && (
          <MenuItem
            hint="With its own icon and window"
            onClick={() => {
              installPrompt.value = null; // A browser's prompt can be shown only once.
              return prompt.prompt();
            }}
          >
            Install on this device
          </MenuItem>
        )}
        <MenuItem hint={`Sagline ${BUILD.version}`} onClick={() => setShowLicences(true)}>
          Licences
        </MenuItem>
      </Menu>
      {showLicences && <LicencesDialog onClose={() => setShowLicences(false)} />}
      {newRelease.value && (
        <Notice floating onDismiss={() => (newRelease.value = false)}>
          <div class="row">
            A new version of Sagline is ready. Reloading keeps your work.
            <Button onClick={() => location.reload()}>Reload</Button>
          </div>
        </Notice>
      )}
    </>
  );
}
