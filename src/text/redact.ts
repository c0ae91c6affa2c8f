/**
 * Matches a URL's credentials. The second form is a password with an unescaped `/`, `?` or `#`, which makes the URL
 * invalid but is still a secret.
 */
const USERINFO = /(:\/\/)([^\s/?#]+|[^\s/?#:@[]+:(?!\d*[/?#])[^\s@]{1,200})@/g;
const SECRET_PARAMETER =
  /([?&](?:[\w.-]{0,40}(?:token|secret|password|signature|credential|key)|sig|auth)=)([^\s&#`]+)/gi;
const PLACEHOLDER = /^(\$\{\w+\}|\$%7B\w+%7D|\*+)?$/i;
const MIN_BARE_TOKEN_LENGTH = 16;

/** Hides whatever could be a secret in the URLs within `text`. */
export function redact(text: string): string {
  return text
    .replace(USERINFO, (whole, slashes, userinfo) => (userinfo === "git" ? whole : `${slashes}***@`))
    .replace(SECRET_PARAMETER, "$1***");
}

/**
 * Whether a URL contains a password or token. A user name alone, or a variable that the installer expands, is no
 * secret.
 */
export function holdsSecret(url: string): boolean {
  const userinfo = /^[^/]*\/\/([^/?#]+)@/.exec(url)?.[1] ?? "";
  const [user = "", ...rest] = userinfo.split(":");
  if (!PLACEHOLDER.test(rest.join(":"))) return true;
  if (user.length >= MIN_BARE_TOKEN_LENGTH && /\d/.test(user) && !/^oauth2|%40/.test(user) && !PLACEHOLDER.test(user)) {
    return true;
  }
  return [...url.matchAll(SECRET_PARAMETER)].some((match) => !PLACEHOLDER.test(match[2] ?? ""));
}

/** A copy of JSON-like `value` with URL secrets and each of `secrets` hidden in every string. */
export function redactAll<T>(value: T, secrets: readonly string[]): T {
  // A short password such as "1.0" would hide half of a report, and so give itself away.
  const distinctive = secrets.filter((secret) => secret.length >= 8);
  return JSON.parse(JSON.stringify(value), (_key, item: unknown) =>
    typeof item === "string"
      ? distinctive.reduce((text, secret) => text.replaceAll(secret, "***"), redact(item))
      : item,
  );
}
