// The list of projects.

import { ask, upload } from "./api.js";
import { actions, fill, find, findAll, open, pickFile } from "./page.js";

const PATIENCE_MS = 2000;

let received;

function edit({ project }) {
  location.href = `edit?${new URLSearchParams({ project, lang: document.documentElement.lang })}`;
}

function receive(file) {
  received = file;
  const dialog = open("received", {
    slots: { subject: file.name },
    stays: true,
    async submit({ sha256 }) {
      fill(dialog, "");
      fill(dialog, (await upload("verify", file, { sha256 })).html);
    },
  });
}

Object.assign(actions, {
  create: () => open("create", { submit: async (fields) => edit(await ask("create", { fields })) }),
  copy: ({ dataset: { subject } }) =>
    open("copy", {
      slots: { subject },
      submit: async ({ name }) => edit(await ask("create", { fields: { name, source: `copy:${subject}` } })),
    }),
  pick: () => pickFile(find("#pdf"), ".pdf", receive),
  unpack: () =>
    open("unpack", {
      fields: { name: received.name.replace(/\.pdf$/i, "") },
      submit: async ({ name }) => edit(await upload("unpack", received, { name })),
    }),
});

document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  if (event.dataTransfer.files[0]) receive(event.dataTransfer.files[0]);
});
// The Back button must not show verdicts from before an edit.
addEventListener("pageshow", (event) => event.persisted && location.reload());

// One at a time, so that the first verdicts come soon. A slow project is left to finish while the next are asked.
for (const cell of findAll("[data-verdict-of]")) {
  const shown = ask("verdict", { project: cell.dataset.verdictOf }).then(
    ({ html }) => (cell.innerHTML = html),
    (refusal) => (cell.textContent = refusal.message),
  );
  await Promise.race([shown, new Promise((resume) => setTimeout(resume, PATIENCE_MS))]);
}
