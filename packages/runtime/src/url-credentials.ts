interface Credentials {
  readonly user: string;
  readonly password: string;
}

/** Null when the URL has none. Throws on a percent sign that encodes nothing. */
export function credentialsIn({ username, password }: URL): Credentials | null {
  if (!username && !password) return null;
  return { user: decodeURIComponent(username), password: decodeURIComponent(password) };
}
