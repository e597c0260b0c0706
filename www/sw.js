// Keeps one build of the site whole, for use without a network. A new build is cached beside it and checked file by
// file, and takes over only when the page says so or every tab has closed.

/**
 * The little of a service worker's scope that is used here; its full types clash with the page's.
 * @typedef {{ waitUntil(work: Promise<unknown>): void, respondWith(answer: Promise<Response>): void, request: Request, data: string, source: MessagePort }} WorkerEvent
 * @typedef {object} Scope
 * @property {{ scope: string }} registration
 * @property {{ claim(): Promise<void> }} clients
 * @property {() => Promise<void>} skipWaiting
 * @property {(type: string, listener: (event: WorkerEvent) => void) => void} addEventListener
 */
const worker = /** @type {Scope} */ (/** @type {unknown} */ (self));

const { scope } = worker.registration;
const { version, files } = BUILD;
/** The scope is in the name, since two copies of the site may share an origin. */
const FAMILY = `seqstep ${scope} `;

/**
 * Fails if the server's file is of another build, as it may be in the middle of an upload.
 * @param {string} path
 */
async function download(path) {
  const response = await fetch(
    `${scope}${path}?v=${version}`,
    path in files ? { cache: "no-cache", integrity: `sha256-${files[path]}` } : { cache: "no-cache" },
  );
  const body = await response.blob();
  // Some hosts add to HTML, so the page is known by its version and not by a hash.
  if (!response.ok || !(path in files || (await body.text()).includes(version)))
    throw new Error(`${path} is not of this build`);
  // A new response, since a browser will not open a page from one that was redirected.
  return new Response(body, { headers: response.headers });
}

async function install() {
  const paths = ["index.html", ...Object.keys(files)];
  const responses = await Promise.all(paths.map(download));
  const cache = await caches.open(FAMILY + version);
  await Promise.all(paths.map((path, at) => cache.put(scope + path, responses[at])));
}

async function activate() {
  for (const name of await caches.keys())
    if (name.startsWith(FAMILY) && name !== FAMILY + version) await caches.delete(name);
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", ({ data, source }) =>
  data === "take over" ? worker.skipWaiting() : source.postMessage({ version }),
);
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/s, "");
  const path = address.slice(scope.length) || "index.html";
  if (!address.startsWith(scope) || !(path === "index.html" || Object.hasOwn(files, path))) return;
  const cached = caches.match(scope + path, { cacheName: FAMILY + version, ignoreVary: true });
  event.respondWith(cached.then((response) => response ?? fetch(event.request)));
});
