// The project file as it is being edited: its text, the edits on their way, undo, and what survives a reload.

import { ask, Refusal } from "./api.js";

const MOST_UNDONE = 100;
const { project, folder } = document.getElementById("editor").dataset;

/** `saved` is the text on disk, and `base` that file's digest. */
export const draft = {
  text: "", saved: "", base: "", part: "", alternatives: {}, is_bilingual: false, undo: [], redo: [], edits: [],
};
export const events = new EventTarget();

let running = null;
let isWanted = false;
let lastTyped = "";

const tell = (type, detail) => events.dispatchEvent(new CustomEvent(type, { detail }));
const fieldOf = (edit) => (["type", "text"].includes(edit.op) ? JSON.stringify([edit.path, edit.language]) : "");

export const isSaved = () => draft.text === draft.saved && !draft.edits.length;
export const isWaiting = (edit) => draft.edits.some((each) => fieldOf(each) === fieldOf(edit));
export const asked = (more) => ({ project, text: draft.text, part: draft.part, ...more });

// The tab's own storage comes first. The browser's serves after the tab has been closed.
function remember() {
  try {
    if (!isSaved()) localStorage.setItem(folder, JSON.stringify({ ...draft, undo: [], redo: [], tab }));
    else if (recalled(localStorage)?.tab === tab) localStorage.removeItem(folder);
    sessionStorage.setItem(folder, JSON.stringify({ ...draft, undo: draft.undo.slice(-10), redo: [], tab }));
    return true;
  } catch {
    return false; // it is full, or turned off
  } finally {
    tell("state");
  }
}

function recalled(storage) {
  try {
    return JSON.parse(storage.getItem(folder));
  } catch {
    return null;
  }
}

const kept = recalled(sessionStorage) ?? recalled(localStorage);
const tab = kept?.tab ?? crypto.randomUUID();
addEventListener("beforeunload", (event) => draft.base && !remember() && !isSaved() && event.preventDefault());

function setText(text, field = "") {
  if (text === draft.text) return;
  // All that is typed into a field at one visit is undone together.
  if (!field || field !== lastTyped) {
    draft.undo = [...draft.undo, { text: draft.text, part: draft.part }].slice(-MOST_UNDONE);
  }
  Object.assign(draft, { text, redo: [] });
  lastTyped = field;
}

export const leaveField = () => (lastTyped = "");

async function sendAll() {
  let refusal;
  while (isWanted) {
    isWanted = false;
    const [edits, part] = [draft.edits.slice(), draft.part];
    try {
      const reply = await ask("view", asked({ edits, alternatives: draft.alternatives, is_bilingual: draft.is_bilingual }));
      setText(reply.text, edits.length ? fieldOf(edits.at(-1)) : "");
      draft.edits = draft.edits.filter((each) => !edits.includes(each));
      if (part === draft.part) draft.part = reply.part;
      tell("view", { panes: reply.panes, isCurrent: !isWanted });
    } catch (error) {
      // Edits that did not reach the server wait for it. Those that it refused are dropped.
      if (!(error instanceof Refusal && error.status && edits.length)) throw error;
      draft.edits = draft.edits.filter((each) => !edits.includes(each));
      [refusal, isWanted] = [error, true];
    } finally {
      remember();
    }
  }
  if (refusal) throw refusal;
}

/** Makes the edits, and shows the result. One request is under way at a time, and later edits wait for it. */
export function refresh(...edits) {
  const replaced = edits.map(fieldOf).filter(Boolean);
  draft.edits = [...draft.edits.filter((each) => !replaced.includes(fieldOf(each))), ...edits];
  isWanted = true;
  tell("asking");
  remember();
  return (running ??= sendAll().finally(() => (running = null)));
}

export const settled = () => running ?? (draft.edits.length ? refresh() : undefined);

export async function restore(from, to) {
  await settled();
  if (!draft[from].length) return;
  draft[to].push({ text: draft.text, part: draft.part });
  Object.assign(draft, draft[from].pop());
  leaveField();
  await refresh();
}

export function take({ text, base }) {
  if (draft.base) setText(text);
  Object.assign(draft, { text, base, saved: text });
  return refresh();
}

/** Undo then leads to what was overwritten. */
export function overwrite({ text, base }) {
  draft.undo.push({ text, part: draft.part });
  Object.assign(draft, { base, saved: text });
  return save();
}

export async function save() {
  await settled();
  const { text } = draft;
  Object.assign(draft, await ask("save", { project, text, base: draft.base }), { saved: text });
  leaveField();
  remember();
}

/** Follows the file on disk, unless that would lose an edit. Gives whether the two have parted. */
export async function followFile() {
  const base = draft.base;
  const stored = await ask("stored", { project });
  if (stored.base === draft.base || base !== draft.base) return false;
  if (draft.base && !isSaved() && stored.text !== draft.text) return true;
  await take(stored);
  return false;
}

if (kept) for (const key of Object.keys(draft)) draft[key] = kept[key] ?? draft[key];
