// Polls for as long as the server marks the page as live. A poll may leave out what is costly,
// so the whole page is fetched once more at the end.
import { dropLostRegions, parsePage, updateRegions } from "./regions.js";

const RETRY_MILLISECONDS = 3000;
const PATIENCE_MILLISECONDS = 60_000;
const offline = document.getElementById("offline");
const address = document.querySelector("main").dataset.poll;

function secondsToNextPoll(page) {
  return page.querySelector("main").dataset.live;
}

function watch(page) {
  if (secondsToNextPoll(page)) setTimeout(poll, 1000 * secondsToNextPoll(page));
}

async function fetchPage(url) {
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  const response = await fetch(url, { headers: { Accept: "text/html" }, signal });
  if (response.redirected) location.reload(); // signed out: on to the login
  if (response.redirected || !response.ok) throw new Error(response.statusText);
  return parsePage(await response.text());
}

async function poll() {
  if (document.hidden) {
    document.addEventListener("visibilitychange", poll, { once: true });
    return;
  }
  try {
    let page = await fetchPage((address ?? location.pathname) + location.search);
    if (address && !secondsToNextPoll(page)) {
      page = await fetchPage(location.href);
      dropLostRegions(page);
    }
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
