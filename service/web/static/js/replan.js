import { sendInBackground } from "./background-form.js";

const form = document.getElementById("replan");

// An order takes one correction at a time.
form.addEventListener("change", ({ target }) => {
  if (!target.closest(".corrections") || !(target.type === "checkbox" ? target.checked : target.value)) return;
  for (const other of target.closest("tr").querySelectorAll("input")) {
    if (other === target) continue;
    if (other.type === "checkbox") other.checked = false;
    else other.value = "";
  }
});

// Adds an empty copy of a list's last row, whose fields have the next number in their names.
form.addEventListener("click", ({ target }) => {
  if (!target.dataset.addsTo) return;
  const list = document.getElementById(target.dataset.addsTo);
  const row = list.lastElementChild.cloneNode(true);
  for (const part of row.querySelectorAll("[id], [name], [for]")) {
    for (const key of ["id", "name", "for"].filter((each) => part.hasAttribute(each))) {
      part.setAttribute(key, part.getAttribute(key).replace(/-\d+-/, `-${list.children.length + 1}-`));
    }
    if (part.type === "checkbox") part.checked = false;
    else if (part.matches("select")) part.selectedIndex = 0;
    else if (part.matches("input")) part.value = "";
  }
  list.append(row);
  row.querySelector("input, select").focus();
});

// Most corrections are to the orders around the present, so each list opens there.
let shownTime = null;
function showThePresent() {
  if (shownTime === form.elements.now.value) return;
  shownTime = form.elements.now.value;
  for (const list of form.querySelectorAll(".corrections .scroll")) {
    const rows = list.querySelectorAll("tbody tr");
    const done = list.querySelectorAll(".badge.succeeded").length;
    list.scrollTop = rows[Math.max(0, done - 2)].offsetTop - rows[0].offsetTop;
  }
}

showThePresent();
const send = sendInBackground(form, "#replan", showThePresent);
// On the way back to this page, the browser restores its fields, and what is shown must follow them.
addEventListener("pageshow", (event) => {
  if (event.persisted || performance.getEntriesByType("navigation")[0]?.type === "back_forward") send("read");
});
