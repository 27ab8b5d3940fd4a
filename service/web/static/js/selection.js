// The runs ticked for a comparison, kept across pages, filters and live updates.

const KEY = "changeover.selection";
const selected = new Set(JSON.parse(sessionStorage.getItem(KEY) ?? "[]"));

function show() {
  sessionStorage.setItem(KEY, JSON.stringify([...selected]));
  for (const box of document.querySelectorAll("[name=run]")) box.checked = selected.has(box.value);
  const compare = document.getElementById("compare");
  if (!compare) return;
  compare.disabled = selected.size < 2;
  compare.textContent = compare.disabled ? "Tick runs to compare" : `Compare ${selected.size} runs`;
  document.getElementById("untick").hidden = selected.size === 0;
}

document.addEventListener("change", ({ target }) => {
  if (target.name !== "run") return;
  if (target.checked) selected.add(target.value);
  else selected.delete(target.value);
  show();
});

document.addEventListener("click", (event) => {
  if (event.target.id === "compare") {
    event.preventDefault();
    const query = new URLSearchParams([...selected].map((id) => ["run", id]));
    selected.clear();
    show();
    location.assign(`${document.body.dataset.root}compare?${query}`);
  } else if (event.target.id === "untick") {
    selected.clear();
    show();
  }
});

document.addEventListener("regions-updated", show);
// On the way back, the browser restores ticks of its own.
addEventListener("pageshow", show);
show();
