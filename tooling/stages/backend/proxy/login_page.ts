import { escapeHtml } from "../../../../server-mock/orm/storage/html";

export const LOGIN_PATH = "/web/login";

const STYLE = `
  body { font: 15px system-ui, sans-serif; background: #f4f5f7; color: #212529; display: grid; place-content: center; min-height: 95vh }
  form { background: white; width: 20rem; padding: 2rem; border-radius: 8px; box-shadow: 0 1px 4px #0003; display: grid; gap: 1rem }
  h1, p { margin: 0; overflow-wrap: anywhere } h1 { font-size: 1.3rem } label { display: grid; gap: .25rem }
  input, button { font: inherit; padding: .5rem; border: 1px solid #868e96; border-radius: 4px }
  button { background: #364fc7; color: white; border: 0 } [role=alert] { color: #b02a37 }`;

export interface LoginForm {
  backend: string;
  /** The one asked for, or else last used. */
  database?: string;
  databases: string[];
  redirect: string;
  login?: string;
  error?: string;
}

export function loginPage({
  backend,
  database,
  databases,
  redirect,
  login = "",
  error,
}: LoginForm): Response {
  const options = databases.map((name) => `<option value="${escapeHtml(name)}"></option>`).join("");
  const html = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Log in</title>
<style>${STYLE}</style>
<main><form method="post" action="${LOGIN_PATH}">
  <h1>Log in</h1><p>to ${escapeHtml(backend)}</p>
  ${error ? `<p role="alert">${escapeHtml(error)}</p>` : ""}
  <label>Database <input name="db" list="databases" value="${escapeHtml(database ?? databases[0] ?? "")}" required></label>
  <datalist id="databases">${options}</datalist>
  <label>Login <input name="login" value="${escapeHtml(login)}" autocomplete="username" required autofocus></label>
  <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
  <input type="hidden" name="redirect" value="${escapeHtml(redirect)}">
  <button type="submit">Log in</button>
</form></main>`;
  return new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}
