// Saving, downloading, issuing and comparing.

import { ask, send } from "./api.js";
import { asked, overwrite, refresh, save, settled, take } from "./draft.js";
import { actions, fill, find, open, working } from "./page.js";
import { notice } from "./panes.js";

const CLASH = 409;

/** Gives whether it was saved without a question. */
export async function saveOrAsk() {
  notice.textContent = "";
  try {
    await save();
    return true;
  } catch (error) {
    if (error.status !== CLASH) throw error;
    const submit = (_, button) => (button.value === "mine" ? overwrite : take)(error.reply);
    const dialog = open("clash", { submit });
    fill(dialog, error.reply.clash);
    find("[data-close]", dialog).focus(); // a stray Enter must choose neither
    return false;
  }
}

function from(button, work) {
  const holder = button.closest("dialog, section");
  if (!holder.ariaBusy) working(holder, async () => work(await settled()));
}

Object.assign(actions, {
  download: (button) =>
    from(button, async () => {
      const { file, revision } = button.dataset;
      const fields = { file, revision, language: revision ? undefined : find("#output-language").value };
      const href = URL.createObjectURL(await (await send("download", JSON.stringify(asked({ fields })))).blob());
      const download = [find("#editor").dataset.name, revision, file].filter(Boolean).join("-");
      Object.assign(document.createElement("a"), { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }),
  issue: (button) =>
    from(button, async () => {
      const failing = find("#allow-failing");
      if ((failing && !failing.reportValidity()) || !(await saveOrAsk())) return;
      const { html } = await ask("issue", asked({ fields: failing ? { allow_failing: "yes" } : {} }));
      fill(open("issued"), html);
      await refresh();
    }),
  compare: (button) =>
    from(button, async () => {
      const { html } = await ask("compare", asked({ fields: { revision: button.dataset.revision } }));
      fill(open("compare"), html);
    }),
});
