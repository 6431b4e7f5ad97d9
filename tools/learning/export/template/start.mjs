import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const dist = path.join(import.meta.dirname, '..', 'dist');
const bundle = path.join(dist, 'server', 'main.cjs');
if (!existsSync(bundle)) {
  console.error('There is no build yet. Run: npm run build');
  process.exit(1);
}

process.env.NODE_ENV = 'production';
const { createApp, listen } = await createRequire(import.meta.url)(bundle);
listen(createApp(dist));
