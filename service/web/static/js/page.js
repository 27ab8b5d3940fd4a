// What every page loads. The first import must see the page as it was served.
import "./live.js";
import "./times.js";
import "./charts/draw.js";
import { postOrExplain } from "./posting.js";

// A field at fault cannot take the focus while it is folded away.
const unfold = ({ target }) => target.closest("details")?.setAttribute("open", "");
document.addEventListener("invalid", unfold, { capture: true });

// A double click must not start two runs.
const DOUBLE_CLICK_MILLISECONDS = 1000;
let lastPost = -Infinity;

document.addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.method !== "post") return;
  const question = event.target.dataset.confirm;
  const isRepeat = event.timeStamp - lastPost < DOUBLE_CLICK_MILLISECONDS;
  if (isRepeat || (question && !confirm(question))) event.preventDefault();
  else lastPost = event.timeStamp;
  if (event.defaultPrevented || !("inBackground" in event.target.dataset)) return;
  event.preventDefault();
  postOrExplain(event.target, event.submitter ?? event.target.querySelector("button"));
});

// Until all of its scripts have run, a page is hidden, or a quick tick, key or drop would be lost.
document.addEventListener("DOMContentLoaded", () => {
  document.body.classList.remove("starting");
  document.querySelector("[autofocus]")?.focus();
});

document.addEventListener("click", ({ target }) => target.matches("[data-print]") && print());
