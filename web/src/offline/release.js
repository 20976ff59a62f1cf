/** Keeping the hosted page on the device: its service worker, new releases, and installing. */

import { signal } from "@preact/signals";

/** @typedef {Event & { prompt(): Promise<unknown> }} InstallPrompt */

/** @type {import("@preact/signals").Signal<"saving" | "saved" | "unavailable">} */
export const offlineCopy = signal("saving");

/** Whether a newer release is stored, and opens at the next load. */
export const newRelease = signal(false);

/** @type {import("@preact/signals").Signal<InstallPrompt | null>} */
export const installPrompt = signal(null);

addEventListener("beforeinstallprompt", (event) => {
  installPrompt.value = /** @type {InstallPrompt} */ (event);
});
addEventListener("appinstalled", () => (installPrompt.value = null));

export async function keepForOffline() {
  if (BUILD.single) return;
  try {
    // This throws on plain http, from a disk, and where storage is blocked.
    const workers = navigator.serviceWorker;
    workers.addEventListener("message", ({ data }) => {
      const own = document.querySelector('meta[name="sagline-release"]')?.getAttribute("content");
      offlineCopy.value = "saved";
      newRelease.value = data.release !== own;
    });
    const askRelease = () => workers.controller?.postMessage("release");
    workers.addEventListener("controllerchange", askRelease);
    askRelease();
    const registration = await workers.register("sw.js", { updateViaCache: "none" });
    registration.installing?.addEventListener("statechange", ({ target }) => {
      if (/** @type {ServiceWorker} */ (target).state === "redundant") giveUp();
    });
    registration.active?.postMessage("release");
    // An installed app may stay open for weeks. Having no network at the time is no fault.
    const look = () => document.hidden || registration.update().catch(() => {});
    document.addEventListener("visibilitychange", look);
    addEventListener("online", look);
    if (registration.active) look();
  } catch {
    giveUp();
  }
}

function giveUp() {
  if (offlineCopy.value === "saving") offlineCopy.value = "unavailable";
}
