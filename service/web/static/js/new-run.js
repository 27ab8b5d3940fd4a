// Sends the form in the background, so that the chosen files stay chosen whatever the answer.
import "./drop.js";
import { parsePage, updateRegions } from "./regions.js";

const form = document.getElementById("new-run");
const failure = document.getElementById("not-sent");
const activity = document.getElementById("activity");
let underWay = null;
let isGoalChosen = false;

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
  const data = new FormData(form);
  data.set("action", action);
  return data;
}

// The fields of the sources that are not chosen are hidden, and must be neither checked nor sent.
function enableChosenSource() {
  for (const field of form.querySelectorAll("[data-source] :is(input, select, textarea)")) {
    field.disabled = !field.closest(`[data-source~="${form.elements.source.value}"]`);
  }
}

function showAnswer(response, page, action) {
  if (!page.getElementById("new-run")) {
    const signedOut = response.redirected || response.status === 401;
    const reason = page.getElementById("problem")?.textContent ?? response.statusText;
    return showFailure(signedOut ? "You are signed out. Sign in in another tab, then try again." : reason);
  }
  updateRegions(page);
  if (!isGoalChosen) suggestGoal(JSON.parse(document.getElementById("reading").dataset.suggested));
  for (const field of form.querySelectorAll(":is(input, select, textarea)[id]")) {
    const isAtFault = page.getElementById(field.id)?.hasAttribute("aria-invalid");
    field.ariaInvalid = isAtFault ? "true" : null;
    if (isAtFault) field.closest("details")?.setAttribute("open", "");
  }
  if (action === "solve") form.querySelector(".notice.error:not([hidden])")?.scrollIntoView({ block: "nearest" });
}

function suggestGoal(values) {
  for (const name of ["goal", "minimize", "alpha", "beta"]) form.elements[name].value = values[name] ?? "";
}

function showBusy(text) {
  form.ariaBusy = text ? "true" : null;
  activity.textContent = text;
}

function showFailure(text) {
  failure.textContent = text;
  failure.hidden = false;
}

form.addEventListener("change", ({ target }) => {
  enableChosenSource();
  if (target.closest("#jobs-input, #states") || target.name === "from_run") send("read");
});
document.getElementById("goal-choices").addEventListener("input", () => (isGoalChosen = true));
// Enter among the reading options must not solve what nobody has checked yet.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches(":is(#jobs-input, #states) input:not([type=file])")) return;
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
  if (!event.target.dataset.value) return field.focus();
  field.value = event.target.dataset.value;
  field.closest("details")?.setAttribute("open", "");
  send("read");
});
// Coming back to this page is for another run, with whatever the browser has restored.
addEventListener("pageshow", () => {
  underWay = null;
  showBusy("");
  enableChosenSource();
  const hasInput = form.elements.source.value !== "files" || form.elements.file.files.length > 0;
  if (hasInput) send("read");
});
