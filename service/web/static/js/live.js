// Polls for as long as the server marks the page as live.
import { parsePage, updateRegions } from "./regions.js";

const RETRY_MILLISECONDS = 3000;
const offline = document.getElementById("offline");

function watch(page) {
  const seconds = page.querySelector("main")?.dataset.live;
  if (seconds) setTimeout(poll, 1000 * seconds);
}

async function poll() {
  if (document.hidden) {
    document.addEventListener("visibilitychange", poll, { once: true });
    return;
  }
  try {
    const response = await fetch(location.href, {
      headers: { Accept: "text/html", "Changeover-Poll": "1" },
      signal: AbortSignal.timeout(60_000),
    });
    if (response.redirected || response.status === 401) return location.reload(); // to the login
    if (!response.ok) throw new Error(response.statusText);
    const page = parsePage(await response.text());
    updateRegions(page);
    offline.hidden = true;
    if (document.title !== page.title) {
      document.title = document.getElementById("announcement").textContent = page.title;
    }
    watch(page);
  } catch {
    offline.hidden = false;
    setTimeout(poll, RETRY_MILLISECONDS);
  }
}

watch(document);
