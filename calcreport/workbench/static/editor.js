// The editing screen: typing, the keyboard, saving, and the parts of the outline.

import { draft, followFile, leaveField, refresh, restore, settled } from "./draft.js";
import { saveOrAsk } from "./finishing.js";
import { actions, find, findAll, open } from "./page.js";
import { editOf, notice, noticing, openPart, pathOf, typeIn } from "./panes.js";
import "./questions.js";
import "./tables.js";

const LOOK_AT_THE_FILE = 3000; // ms
const editor = find("#editor");

function typed({ target: field, isComposing }) {
  const isText = !field.matches("select, [type=checkbox]");
  if (isText) typeIn(field);
  if (isComposing) return; // a word that is still being converted is not a value yet
  if (field.dataset.choice) {
    draft.alternatives[field.dataset.choice] = field.value;
    noticing(refresh(...JSON.parse(field.selectedOptions[0].dataset.edits)));
  } else if (field.id === "bilingual") {
    draft.is_bilingual = field.checked;
    noticing(refresh());
  } else if (field.dataset.path || field.id === "source") {
    notice.textContent = "";
    noticing(refresh(editOf(field)));
  }
}

editor.addEventListener("input", typed);
editor.addEventListener("compositionend", typed);
editor.addEventListener("focusout", () => {
  typeIn(null);
  leaveField();
});

function step(from, to) {
  typeIn(null);
  noticing(restore(from, to));
}

document.addEventListener("keydown", (event) => {
  if (event.isComposing || event.keyCode === 229) return;
  const letter = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
  const action = { s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo" }[letter];
  if (action === "save" || (action && !find("dialog[open]"))) {
    event.preventDefault();
    actions[action]();
  } else if (event.key === "Enter" && event.target.matches("#form :is(input, select)[data-main]")) {
    // As in a spreadsheet, Enter goes to the next value.
    event.preventDefault();
    const fields = findAll("#form [data-main]").filter((each) => each.checkVisibility());
    const next = fields[fields.indexOf(event.target) + (event.shiftKey ? -1 : 1)];
    next?.focus();
    next?.select?.();
  }
});

/** Asks for an id. `partOf` gives the path that then exists. */
function askForId(op, button, partOf) {
  const { subject, text } = button.dataset;
  open(button.dataset.action, {
    slots: { subject },
    fields: { id: text },
    async submit({ id, kind }) {
      const path = kind ? [kind] : pathOf(button);
      await settled();
      await refresh({ op, path, text: id });
      const key = [...partOf(path), id.trim()].join(".");
      await openPart(key, key);
    },
  });
}

const itself = (path) => path;
const holder = (path) => path.slice(0, -1);
const atOnce = (op) => (button) => noticing(refresh({ op, path: pathOf(button) }));

Object.assign(actions, {
  save: () => noticing(saveOrAsk()),
  undo: () => step("undo", "redo"),
  redo: () => step("redo", "undo"),
  calculation: (button) => askForId("add", button, itself),
  add: (button) => askForId("add", button, itself),
  copy: (button) => askForId("copy", button, holder),
  rename: (button) => askForId("rename", button, holder),
  entry(button) {
    if (button.dataset.text) return askForId("rename", button, holder);
    button.dataset.text = "";
    askForId("add", button, itself);
  },
  append: atOnce("add"),
  repeat: atOnce("copy"),
  remove: atOnce("remove"),
});

async function lookAtTheFile() {
  if (await followFile()) notice.textContent = notice.dataset.changed;
  else if (notice.textContent === notice.dataset.changed) notice.textContent = "";
}

// Its tables may have been edited in another window too.
addEventListener("focus", () => draft.base && noticing(lookAtTheFile().then(() => refresh())));
setInterval(() => document.hidden || noticing(lookAtTheFile()), LOOK_AT_THE_FILE);

await noticing(lookAtTheFile().then(() => find("#verdict p") ?? refresh()));
