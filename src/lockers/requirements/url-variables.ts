// Checks the variables in a URL's credentials. pip and uv expand them before they parse the URL.

const CREDENTIALS = /^[^/]*\/\/([^/?#]*)@/;
const VARIABLE = /^\$\{\w+\}$/;
/** A user name that cannot be the name or address of a public host. */
const PLAIN_USER = /^([a-z_][\w+-]*|[\w.+-]+%40[\w.-]+)$/i;

/** What is wrong if `canMoveHost` holds, as a phrase that follows the URL. */
export const MOVABLE_HOST =
  "has a variable that could change its host; put the user name and the password in a variable each";

/**
 * Whether expanding a variable could make the URL's own text choose another host. In
 * `https://a.example:${HOME}@b.example`, the slash in the variable's value ends the host, so the installer asks
 * `a.example`.
 */
export function canMoveHost(url: string): boolean {
  const credentials = CREDENTIALS.exec(url)?.[1] ?? "";
  if (!credentials.includes("${")) return false;
  const [user = "", password = "", ...rest] = credentials.split(":");
  const isPlainUser = user === "" || VARIABLE.test(user) || PLAIN_USER.test(user);
  const isPlainPassword = rest.length === 0 && (VARIABLE.test(password) || !/[$@]/.test(password));
  return !isPlainUser || !isPlainPassword;
}
