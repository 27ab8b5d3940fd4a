// An error that a script reports, in the form of those that the server renders.
export function errorNotice(id, textContent) {
  const notice = Object.assign(document.createElement("p"), { id, className: "notice error", textContent });
  notice.setAttribute("role", "alert");
  return notice;
}
