// Asking the server. Every address is relative, and so carries the token.

export class Refusal extends Error {
  constructor(problems, status = 0, reply = {}) {
    super(problems.join("\n"));
    Object.assign(this, { status, reply });
  }
}

const page = document.documentElement;

export async function send(route, body, query = {}) {
  const address = `api/${route}?${new URLSearchParams({ ...query, lang: page.lang })}`;
  const response = await fetch(address, { method: "POST", body }).catch(() => null);
  if (response?.ok) return response;
  const reply = await response?.json().catch(() => null);
  if (!reply) throw new Refusal([page.dataset.unreachable]);
  throw new Refusal(reply.problems ?? [], response.status, reply);
}

export const ask = async (route, asked) => (await send(route, JSON.stringify(asked))).json();
export const upload = async (route, file, query) => (await send(route, file, query)).json();
