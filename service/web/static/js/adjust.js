// Moves and pins jobs by mouse, button or keyboard. The server times each plan, and may refuse it.
import { postOrExplain } from "./posting.js";

const form = document.getElementById("adjusted");
const board = document.getElementById("board");
const outcome = document.getElementById("outcome");
const [undo, keep] = ["undo", "keep"].map((id) => document.getElementById(id));
const lists = [...board.querySelectorAll("ol")];
const items = () => [...board.querySelectorAll("li")];
// For each move, the job, where it stood and how it was pinned.
const moves = [];
let picked = items()[0];
let dragged = null;
// Each step waits for the one before it, so that a refusal takes back the right move.
let steps = Promise.resolve();
// Once the plan is on its way to be kept, the board takes no more moves.
let isKeeping = false;
const inTurn = (step) => isKeeping || (steps = steps.then(step));

function pick(item) {
  picked.tabIndex = -1;
  picked.ariaSelected = null;
  picked = item;
  Object.assign(item, { tabIndex: 0, ariaSelected: "true" });
  const { order } = item.dataset;
  for (const other of items()) other.classList.toggle("same-order", Boolean(order) && other.dataset.order === order);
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
  const failure = end === item.dataset.pin ? "Not moved" : end ? "Not pinned" : "Not unpinned";
  moves.push(placeOf(item));
  place(item, list, next, end);
  const refusal = await showFigures(failure);
  if (refusal) place(...moves.pop());
  const position = [...item.parentNode.children].indexOf(item) + 1;
  say(refusal ?? `${nameOf(item)} is ${end ? "pinned " : ""}at position ${position} on ${list.ariaLabel}, and ${item.querySelector("small").textContent}.`, refusal);
}

function placeOf(item) {
  return [item, item.parentNode, item.nextElementSibling, item.dataset.pin];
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
async function showFigures(failure) {
  try {
    const response = await fetch(form.getAttribute("action"), { method: "POST", body: onTheBoard() });
    const { refusal, figures, jobs, waits, late, forbidden } = await response.json();
    if (refusal) return `${failure}: ${refusal}.`;
    form.querySelectorAll("dt + dd").forEach((figure, at) => (figure.textContent = figures[at]));
    items().forEach((item, at) => {
      item.querySelector("small").textContent = jobs[at];
      item.querySelector(".waited").textContent = waits[at];
      item.classList.toggle("bad", late[at]);
      item.classList.toggle("forbidden", forbidden[at]);
    });
  } catch {
    return `${failure}: the server does not answer, or you are signed out.`;
  }
}

function onTheBoard(more = {}) {
  return new URLSearchParams({ plan: byLine("li"), first: byLine("[data-pin=first]"), last: byLine("[data-pin=last]"), ...more });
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

// The nearest line to that side that `suits`, and the job at the picked one's position there.
function beside(key, suits) {
  const here = lists.indexOf(picked.parentNode);
  const list = (key === "ArrowLeft" ? lists.slice(0, here).reverse() : lists.slice(here + 1)).find(suits);
  return [list, list?.children[[...picked.parentNode.children].indexOf(picked)] ?? null];
}

function step(key) {
  const { parentNode: list, previousElementSibling: before, nextElementSibling: after } = picked;
  if (key === "ArrowUp") return before && move(picked, list, before);
  if (key === "ArrowDown") return after && move(picked, list, after.nextElementSibling);
  const possible = JSON.parse(picked.dataset.lines);
  const [other, next] = beside(key, (each) => possible.includes(lists.indexOf(each)));
  if (!other) return say(`Not moved: no line to that side can run ${nameOf(picked)}.`, true);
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
  const [other, next] = beside(key, (each) => each.children.length > 0);
  const near = { ArrowUp: picked.previousElementSibling, ArrowDown: picked.nextElementSibling };
  (key in near ? near[key] : (next ?? other?.lastElementChild))?.focus();
});
document.getElementById("movers").addEventListener("click", ({ target }) => {
  if (target.value) inTurn(() => step(target.value));
});
document.getElementById("pinners").addEventListener("click", ({ target }) => {
  if (target.matches("button")) inTurn(() => pin(picked, target.value));
});

board.addEventListener("dragstart", ({ target, dataTransfer }) => {
  if (!target.matches?.("li")) return;
  pick(target);
  // Phones begin no drag that carries nothing.
  dataTransfer.setData("text/plain", nameOf(target));
  dataTransfer.effectAllowed = "move";
  dragged = target;
});
board.addEventListener("dragend", () => (dragged = null));
board.addEventListener("dragover", (event) => dragged && event.target.closest("ol") && event.preventDefault());
board.addEventListener("drop", (event) => {
  event.preventDefault();
  const [item, list] = [dragged, event.target.closest("ol")];
  const isBelow = (other) => {
    const { top, height } = other.getBoundingClientRect();
    return top + height / 2 > event.clientY;
  };
  const next = [...list.children].find(isBelow) ?? null;
  inTurn(() => move(item, list, next));
});

undo.addEventListener("click", () =>
  inTurn(async () => {
    if (!moves.length) return;
    const [item] = moves.at(-1);
    const present = placeOf(item);
    place(...moves.at(-1));
    const fault = await showFigures("Not moved");
    if (fault) place(...present);
    else moves.pop();
    say(fault ?? "The last move is undone.", fault);
  }),
);

// It waits for the moves before it, and then keeps what the board shows.
form.addEventListener("submit", (event) => {
  event.preventDefault();
  inTurn(async () => {
    isKeeping = moves.length > 0 && (await postOrExplain(form, keep, onTheBoard({ action: "keep" })));
  });
  isKeeping = true;
});
addEventListener("pageshow", () => (isKeeping = false));

// Typing picks the first match, and Enter the next.
function find(text, after) {
  const isMatch = (item) => Boolean(text) && item.querySelector(".job").textContent.toLowerCase().includes(text);
  for (const item of items()) item.classList.toggle("match", isMatch(item));
  const matches = items().filter(isMatch);
  const next = matches[(matches.indexOf(after) + 1) % matches.length];
  document.getElementById("found").textContent = text && `${matches.indexOf(next) + 1} of ${matches.length}`;
  if (!next) return;
  pick(next);
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
}

const search = document.getElementById("find");
search.addEventListener("input", () => find(search.value.trim().toLowerCase(), null));
search.addEventListener("keydown", ({ key }) => key === "Enter" && find(search.value.trim().toLowerCase(), picked));
pick(picked);
