// Posts a form without leaving its page, so that nothing on the page is lost if it is refused.
import { errorNotice } from "./notice.js";
import { parsePage } from "./regions.js";

const SIGNED_OUT = "You are signed out. Sign in in another tab, then try again.";

// Goes on to the next page and returns null, or else returns the page that came back and its `reason`.
export async function post(form, body, signal) {
  const headers = { Accept: "text/html", "Changeover-Background": "1" };
  const response = await fetch(form.getAttribute("action"), { method: "POST", body, headers, signal });
  if (response.status === 201) {
    const next = new URL(response.headers.get("Location"), location.href);
    const isHere = next.pathname === location.pathname && next.search === location.search;
    location.assign(next);
    // Going to a part of this page would load nothing.
    if (isHere && next.hash) location.reload();
    return null;
  }
  const page = parsePage(await response.text());
  const said = page.querySelector("#problem, .notice.error[role=alert]:not([hidden])")?.textContent;
  const isSignedOut = response.redirected || response.status === 401;
  return { page, reason: isSignedOut ? SIGNED_OUT : (said ?? response.statusText) };
}

// Returns whether the form was taken. If not, the reason shows beside its button.
export async function postOrExplain(form, button, body = new FormData(form, button)) {
  document.getElementById("not-done")?.remove();
  const answer = await post(form, body).catch(() => ({ reason: "Not sent: the server is out of reach." }));
  if (!answer) return true;
  const notice = errorNotice("not-done", answer.reason);
  (button.closest(".scroll, .heading, .toolbar") ?? button.parentNode).after(notice);
  notice.scrollIntoView({ block: "nearest" });
  return false;
}
