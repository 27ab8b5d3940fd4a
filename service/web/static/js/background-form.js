// A form whose files the server reads after each change. They stay chosen, whatever the answer.
// The action "read" only shows what the form comes to, and any other carries it out.
import "./drop.js";
import { post } from "./posting.js";
import { updateRegions } from "./regions.js";

const NOT_SENT = "Not sent. If a file was saved again since you chose it, choose it once more; " +
  "if not, the server is out of reach.";

// Returns the function that sends `form`. It is read again whenever a field within `readsOn` changes.
export function sendInBackground(form, readsOn, onAnswer = () => {}) {
  const failure = document.getElementById("not-sent");
  const activity = document.getElementById("activity");
  let underWay = null;

  async function send(action) {
    if (underWay?.isFinal) return;
    underWay?.controller.abort();
    const [controller, isFinal] = [new AbortController(), action !== "read"];
    underWay = { isFinal, controller };
    showBusy(isFinal ? "Submitting…" : "Reading…");
    failure.hidden = true;
    try {
      const answer = await post(form, entries(action), controller.signal);
      if (!answer) return;
      if (answer.page.getElementById(form.id)) showAnswer(answer.page);
      else showFailure(answer.reason, isFinal);
    } catch {
      if (controller.signal.aborted) return;
      showFailure(NOT_SENT, isFinal);
    }
    underWay = null;
    showBusy("");
    if (isFinal) [...form.querySelectorAll("[role=alert]:not([hidden])")].at(-1)?.scrollIntoView({ block: "nearest" });
    onAnswer();
  }

  function entries(action) {
    const data = new FormData();
    for (const [name, value] of new FormData(form)) if (value !== "") data.append(name, value);
    data.set("action", action);
    return data;
  }

  function showAnswer(page) {
    updateRegions(page);
    for (const field of form.querySelectorAll(":is(input, select, textarea)[id]")) {
      const isAtFault = page.getElementById(field.id)?.hasAttribute("aria-invalid");
      field.ariaInvalid = isAtFault ? "true" : null;
      if (isAtFault) field.closest("details")?.setAttribute("open", "");
    }
  }

  function showBusy(text) {
    form.ariaBusy = text ? "true" : null;
    activity.textContent = text;
  }

  function showFailure(text, isFinal) {
    form.querySelector(isFinal ? "button.primary" : "#reading").parentNode.before(failure);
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
