/**
 * Serves one whole release from the device.
 *
 * A release takes over only when every file of it is stored and checked. Pages name their assets
 * by content, so a page can never load another release's.
 */

/** @type {any} The service worker's own types cannot be loaded beside the DOM's. */
const worker = globalThis;
const { scope } = worker.registration;

// Caches belong to the origin, where other folders may hold other copies of Sagline.
const PREFIX = `sagline ${scope} `;
const CACHE = PREFIX + RELEASE.id;

const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** @param {string} path */
const isAsset = (path) => path.startsWith("assets/");

/** @param {string} path */
async function storedAsset(path) {
  for (const cacheName of await ownCaches()) {
    const response = await caches.match(scope + path, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/**
 * A file of this release, and no other: a host may be half way through an upload.
 * @param {string} path
 */
async function download(path) {
  const integrity = RELEASE.files[path];
  /** @param {RequestCache} cache */
  const get = (cache) => fetch(scope + path, { integrity, cache });
  const response = isAsset(path)
    ? ((await storedAsset(path)) ?? (await get("force-cache").catch(() => get("reload"))))
    : await get("reload");
  const body = await response.blob();
  // Some hosts add to the HTML that they serve, so a page is known by its mark, not its digest.
  if (!response.ok || (!integrity && !(await body.text()).includes(RELEASE.id))) {
    throw new Error(`${path} is not of release ${RELEASE.id}`);
  }
  // A new response, because one that was redirected cannot answer a navigation.
  return new Response(body, { headers: response.headers });
}

async function install() {
  const paths = Object.keys(RELEASE.files);
  const responses = await Promise.all(paths.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(paths.map((path, index) => cache.put(scope + path, responses[index])));
  await worker.skipWaiting();
}

async function activate() {
  // The release before stays, for a page of it that is still loading.
  const older = (await ownCaches()).filter((name) => name !== CACHE).slice(0, -1);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} path
 */
async function answer(request, path) {
  const stored = isAsset(path)
    ? storedAsset(path)
    : caches.match(scope + path, { cacheName: CACHE });
  return (await stored.catch(() => undefined)) ?? fetch(request);
}

worker.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
worker.onactivate = (/** @type {any} */ event) => event.waitUntil(activate());
worker.onmessage = (/** @type {any} */ event) => event.source.postMessage({ release: RELEASE.id });
worker.onfetch = (/** @type {any} */ event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (isAsset(path) || Object.hasOwn(RELEASE.files, path)) event.respondWith(answer(request, path));
};

export {};
