// Lets a file be dropped anywhere on its box, and be taken out again.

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
    const [first, second] = event.dataTransfer.files;
    if (!first) return;
    put(first, input);
    if (second) put(second, document.querySelector(`.drop input:not(#${input.id})`));
  });
  show();
}

function put(file, input) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  input.files = transfer.files;
  changed(input);
}

function changed(input) {
  input.dispatchEvent(new Event("change", { bubbles: true }));
}
