import { sendInBackground } from "./background-form.js";

const form = document.getElementById("new-run");
let isGoalChosen = false;

// The fields of the sources that are not chosen are hidden, and must be neither checked nor sent.
function enableChosenSource() {
  for (const field of form.querySelectorAll("[data-source] :is(input, select, textarea)")) {
    field.disabled = !field.closest(`[data-source~="${form.elements.source.value}"]`);
  }
}

function suggestGoal() {
  if (isGoalChosen) return;
  const values = JSON.parse(document.getElementById("reading").dataset.suggested);
  for (const name of ["goal", "minimize", "alpha", "beta"]) form.elements[name].value = values[name] ?? "";
}

// The lines' fields come only with an answer, so on the way back the browser cannot restore them.
const stateFields = () => [...form.querySelectorAll("#states input")];

function rememberStates() {
  const typed = Object.fromEntries(stateFields().map(({ name, value }) => [name, value]));
  history.replaceState({ ...history.state, ...typed }, "");
}

function restoreStates() {
  const lost = stateFields().filter(({ name, value }) => !value && history.state?.[name]);
  for (const field of lost) field.value = history.state[field.name];
  if (lost.length) send("read");
}

form.addEventListener("change", enableChosenSource);
form.addEventListener("input", ({ target }) => target.closest("#states") && rememberStates());
const send = sendInBackground(form, "#jobs-input, #states", () => {
  suggestGoal();
  restoreStates();
});
document.getElementById("goal-choices").addEventListener("input", () => (isGoalChosen = true));
// Coming back to this page is for another run, with whatever the browser has restored.
addEventListener("pageshow", () => {
  enableChosenSource();
  const hasInput = form.elements.source.value !== "files" || form.elements.file.files.length > 0;
  if (hasInput) send("read");
});
