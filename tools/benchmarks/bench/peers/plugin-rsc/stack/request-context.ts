import { AsyncLocalStorage } from 'node:async_hooks';
import { parse, serialize } from 'cookie';

interface Cookies {
  get: (name: string) => string | undefined;
  set: (name: string, value: string, options?: { maxAge: number }) => void;
}

const storage = new AsyncLocalStorage<Cookies>();

export function withRequest<Result>(request: Request, reply: Headers, work: () => Result): Result {
  const values = parse(request.headers.get('Cookie') ?? '');
  const set: Cookies['set'] = (name, value, options) => {
    const maxAge = options && options.maxAge / 1000;
    reply.append('Set-Cookie', serialize(name, value, { httpOnly: true, path: '/', maxAge }));
    values[name] = value;
  };
  return storage.run({ get: (name) => values[name], set }, work);
}

export function cookies(): Cookies {
  return storage.getStore()!;
}
