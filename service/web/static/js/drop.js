// Lets a file be dropped anywhere on its box, and be taken out again.
import { errorNotice } from "./notice.js";

const CANNOT_TELL = "These files’ names do not tell which is which. Drop each one on its own box.";
const NAMES = { setups: /set[-_ ]?up|change[-_ ]?over|matri[xs]/i, rates: /(?<![a-z])(rate|speed)/i };

for (const box of document.querySelectorAll(".drop")) {
  const input = box.querySelector("input");
  const remove = box.querySelector("button");

  const show = () => {
    box.classList.toggle("filled", input.files.length > 0);
    remove.hidden = input.files.length === 0;
  };
  input.addEventListener("change", show);
  // Browsers report no change when the same file, since corrected, is chosen again.
  input.addEventListener("cancel", () => changed(input));
  remove.addEventListener("click", () => {
    input.value = "";
    input.focus();
    changed(input);
  });

  box.addEventListener("dragover", (event) => {
    event.preventDefault();
    box.classList.add("over");
  });
  box.addEventListener("dragleave", () => box.classList.remove("over"));
  box.addEventListener("drop", (event) => {
    event.preventDefault();
    box.classList.remove("over");
    document.getElementById("not-dropped")?.remove();
    const files = [...event.dataTransfer.files];
    const inputs = files.length === 1 ? [input] : inputsFor(files, input);
    if (inputs) files.forEach((file, at) => put(file, inputs[at]));
    else box.parentNode.after(errorNotice("not-dropped", CANNOT_TELL));
  });
  show();
}

// Several files are told apart by their names. One that has no telling name is the list of orders.
function inputsFor(files, target) {
  const all = [...target.form.querySelectorAll(".drop input")];
  const named = files.map(({ name }) => all.filter(({ id }) => NAMES[id]?.test(name)));
  const free = all.filter((input) => !named.flat().includes(input));
  const rest = free.find(({ id }) => !NAMES[id]) ?? (free.length === 1 ? free[0] : null);
  const inputs = named.map((some) => (some.length > 1 ? null : (some[0] ?? rest)));
  return inputs.includes(null) || new Set(inputs).size < files.length ? null : inputs;
}

function put(file, input) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  input.files = transfer.files;
  input.closest("details")?.setAttribute("open", "");
  changed(input);
}

function changed(input) {
  input.dispatchEvent(new Event("change", { bubbles: true }));
}
