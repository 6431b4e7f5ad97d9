import { secret } from './secret.server';

export const label = secret.length;
