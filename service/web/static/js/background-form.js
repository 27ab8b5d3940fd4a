// Sends a form in the background, so that the chosen files stay chosen whatever the answer.
// The server reads it, or with the action "solve" makes a run and answers with its address.
import "./drop.js";
import { parsePage, updateRegions } from "./regions.js";

// Returns the function that sends `form`. It is read again whenever a field within `readsOn` changes.
export function sendInBackground(form, readsOn, onAnswer = () => {}) {
  const failure = document.getElementById("not-sent");
  const activity = document.getElementById("activity");
  let underWay = null;

  async function send(action) {
    if (underWay?.action === "solve") return;
    underWay?.controller.abort();
    const controller = new AbortController();
    underWay = { action, controller };
    showBusy(action === "solve" ? "Submitting…" : "Reading…");
    failure.hidden = true;
    try {
      const response = await fetch(form.getAttribute("action"), {
        method: "POST",
        body: entries(action),
        headers: { Accept: "text/html", "Changeover-Background": "1" },
        signal: controller.signal,
      });
      if (response.status === 201) return location.assign(response.headers.get("Location"));
      showAnswer(response, parsePage(await response.text()), action);
    } catch {
      if (controller.signal.aborted) return;
      showFailure("Not sent. If a file was saved again since you chose it, choose it once more; " +
        "if not, the server is out of reach.");
    }
    underWay = null;
    showBusy("");
  }

  function entries(action) {
    const data = new FormData();
    for (const [name, value] of new FormData(form)) if (value !== "") data.append(name, value);
    data.set("action", action);
    return data;
  }

  function showAnswer(response, page, action) {
    if (!page.getElementById(form.id)) {
      const signedOut = response.redirected || response.status === 401;
      const reason = page.getElementById("problem")?.textContent ?? response.statusText;
      return showFailure(signedOut ? "You are signed out. Sign in in another tab, then try again." : reason);
    }
    updateRegions(page);
    onAnswer();
    for (const field of form.querySelectorAll(":is(input, select, textarea)[id]")) {
      const isAtFault = page.getElementById(field.id)?.hasAttribute("aria-invalid");
      field.ariaInvalid = isAtFault ? "true" : null;
      if (isAtFault) field.closest("details")?.setAttribute("open", "");
    }
    if (action === "solve") form.querySelector("[role=alert]:not([hidden])")?.scrollIntoView({ block: "nearest" });
  }

  function showBusy(text) {
    form.ariaBusy = text ? "true" : null;
    activity.textContent = text;
  }

  function showFailure(text) {
    failure.textContent = text;
    failure.hidden = false;
  }

  form.addEventListener("change", ({ target }) => target.closest(readsOn) && send("read"));
  // Enter in such a field must not solve what nobody has checked yet.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches(`:is(${readsOn}) input:not([type=file])`)) return;
    event.preventDefault();
    send("read");
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send(event.submitter?.value ?? "read");
  });
  // The link in a message leads to the field that settles it, and a button fills it in.
  form.addEventListener("click", (event) => {
    const field = event.target.dataset.field && document.getElementById(event.target.dataset.field);
    if (!field) return;
    event.preventDefault();
    field.closest("details")?.setAttribute("open", "");
    if (!event.target.dataset.value) return field.focus();
    field.value = event.target.dataset.value;
    send("read");
  });
  addEventListener("pageshow", () => {
    underWay = null;
    showBusy("");
  });
  return send;
}
