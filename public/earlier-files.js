// Part of the service worker. A tab that runs an earlier release goes on asking for that release's workers and
// lazy chunks, which both the host and the new precache lack. So they are set aside before an update takes over.
const ASSETS = new URL('assets/', self.registration.scope).href;
const EARLIER = `moduland-earlier-${self.registration.scope}`;

async function setAside() {
  if (!self.registration.active) return;
  const earlier = await caches.open(EARLIER);
  for (const name of await caches.keys()) {
    if (!name.includes('precache') || !name.endsWith(self.registration.scope)) continue;
    const precache = await caches.open(name);
    for (const request of await precache.keys()) {
      if (request.url.startsWith(ASSETS)) await earlier.put(request, await precache.match(request));
    }
  }
}

/** Once a tab opens with no other there, and no update on its way, nothing can need them again. */
async function dropIfUnused() {
  const { installing, waiting } = self.registration;
  const tabs = await self.clients.matchAll({ type: 'window' });
  if (tabs.length === 0 && !installing && !waiting) await caches.delete(EARLIER);
}

// A full disk must not hold the update back.
self.addEventListener('install', (event) => event.waitUntil(setAside().catch(() => {})));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode === 'navigate') event.waitUntil(dropIfUnused());
  // An asset's name holds a hash of its content, so any cache's copy is the right one.
  else if (request.url.startsWith(ASSETS))
    event.respondWith(caches.match(request.url, { ignoreVary: true }).then((found) => found ?? fetch(request)));
});
