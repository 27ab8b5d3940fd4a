// Moves and pins jobs by mouse, button or keyboard. The server times each plan, and may refuse it.

const form = document.getElementById("adjusted");
const board = document.getElementById("board");
const outcome = document.getElementById("outcome");
const [undo, keep] = ["undo", "keep"].map((id) => document.getElementById(id));
const lists = [...board.querySelectorAll("ol")];
const items = () => [...board.querySelectorAll("li")];
// For each move, the job, where it stood and how it was pinned.
const moves = [];
let picked = items()[0];
// Each step waits for the one before it, so that a refusal takes back the right move.
let steps = Promise.resolve();
const inTurn = (step) => (steps = steps.then(step));

function pick(item) {
  picked.tabIndex = -1;
  picked.ariaSelected = null;
  picked = item;
  Object.assign(item, { tabIndex: 0, ariaSelected: "true" });
}

async function move(item, list, next) {
  if (item.draggable === false) return say(`${nameOf(item)} is pinned.`, true);
  if (next === item || (list === item.parentNode && next === item.nextElementSibling)) return;
  await change(item, list, next, "");
}

// A job that is pinned or unpinned goes next to the others that are pinned at that end of its line.
function pin(item, end) {
  if (item.dataset.pin === end) return;
  const others = [...item.parentNode.children].filter((other) => other !== item);
  const isAtFront = (end || item.dataset.pin) === "first";
  const next = others.find(({ dataset }) => (isAtFront ? dataset.pin !== "first" : dataset.pin === "last"));
  return change(item, item.parentNode, next ?? null, end);
}

async function change(item, list, next, end) {
  moves.push([item, item.parentNode, item.nextElementSibling, item.dataset.pin]);
  place(item, list, next, end);
  const refusal = await showFigures();
  if (refusal) place(...moves.pop());
  const position = [...item.parentNode.children].indexOf(item) + 1;
  say(refusal ?? `${nameOf(item)} is ${end ? "pinned " : ""}at position ${position} on ${list.ariaLabel}, and ${item.querySelector("small").textContent}.`, refusal);
}

function place(item, list, next, end) {
  item.dataset.pin = end;
  item.draggable = !end;
  const hasFocus = item === document.activeElement;
  list.insertBefore(item, next);
  if (hasFocus) item.focus();
  item.scrollIntoView({ block: "nearest" });
}

// Returns what is wrong with the plan, if anything.
async function showFigures() {
  const sent = { plan: byLine("li"), first: byLine("[data-pin=first]"), last: byLine("[data-pin=last]") };
  try {
    const response = await fetch(form.getAttribute("action"), { method: "POST", body: new URLSearchParams(sent) });
    const { refusal, figures, jobs, late } = await response.json();
    if (refusal) return `Not moved: ${refusal}.`;
    form.querySelectorAll("dt + dd").forEach((figure, at) => (figure.textContent = figures[at]));
    items().forEach((item, at) => {
      item.querySelector("small").textContent = jobs[at];
      item.classList.toggle("bad", late[at]);
    });
    for (const name in sent) form.elements[name].value = sent[name];
  } catch {
    return "Not moved: the server does not answer, or you are signed out.";
  }
}

function byLine(selector) {
  const lines = lists.map((list) => [JSON.parse(list.dataset.line), [...list.querySelectorAll(selector)].map(nameOf)]);
  return JSON.stringify(Object.fromEntries(lines));
}

function say(text, isFault) {
  outcome.textContent = text;
  outcome.classList.toggle("bad", Boolean(isFault));
  undo.disabled = keep.disabled = moves.length === 0;
}

function nameOf(item) {
  return JSON.parse(item.dataset.job);
}

// The line beside the picked job's, and the job at the same position there.
function beside(key) {
  const list = lists[lists.indexOf(picked.parentNode) + (key === "ArrowLeft" ? -1 : 1)];
  return [list, list?.children[[...picked.parentNode.children].indexOf(picked)] ?? null];
}

function step(key) {
  const { parentNode: list, previousElementSibling: before, nextElementSibling: after } = picked;
  if (key === "ArrowUp") return before && move(picked, list, before);
  if (key === "ArrowDown") return after && move(picked, list, after.nextElementSibling);
  const [other, next] = beside(key);
  if (!other) return;
  // On another line, it goes between the jobs that are pinned at the two ends.
  let free = next;
  while (free?.dataset.pin === "first") free = free.nextElementSibling;
  if (!free || free.dataset.pin === "last") free = other.querySelector("[data-pin=last]");
  return move(picked, other, free);
}

board.addEventListener("focusin", ({ target }) => target.matches("li") && pick(target));
board.addEventListener("keydown", (event) => {
  const { key } = event;
  if (!key.startsWith("Arrow")) return;
  event.preventDefault();
  if (event.shiftKey) return inTurn(() => step(key));
  const [other, next] = beside(key);
  const near = { ArrowUp: picked.previousElementSibling, ArrowDown: picked.nextElementSibling };
  (key in near ? near[key] : (next ?? other?.lastElementChild))?.focus();
});
document.getElementById("movers").addEventListener("click", ({ target }) => {
  if (target.value) inTurn(() => step(target.value));
});
document.getElementById("pinners").addEventListener("click", ({ target }) => {
  if (target.matches("button")) inTurn(() => pin(picked, target.value));
});

board.addEventListener("dragstart", ({ target }) => target.matches?.("li") && pick(target));
board.addEventListener("dragover", (event) => event.target.closest("ol") && event.preventDefault());
board.addEventListener("drop", (event) => {
  event.preventDefault();
  const [item, list] = [picked, event.target.closest("ol")];
  const isBelow = (other) => {
    const { top, height } = other.getBoundingClientRect();
    return top + height / 2 > event.clientY;
  };
  const next = [...list.children].find(isBelow) ?? null;
  inTurn(() => move(item, list, next));
});

undo.addEventListener("click", () =>
  inTurn(async () => {
    if (moves.length) place(...moves.pop());
    const fault = await showFigures();
    say(fault ?? "The last move is undone.", fault);
  }),
);
pick(picked);
