import { cookies as nextCookies } from 'next/headers';

interface Cookies {
  get: (name: string) => string | undefined;
  set: (name: string, value: string, options?: { maxAge: number }) => void;
}

/** In Next.js the request is async, and `maxAge` is in seconds. */
export async function cookies(): Promise<Cookies> {
  const jar = await nextCookies();
  return {
    get: (name) => jar.get(name)?.value,
    set(name, value, options) {
      const maxAge = options && options.maxAge / 1000;
      jar.set(name, value, { httpOnly: true, sameSite: 'lax', maxAge });
    },
  };
}
