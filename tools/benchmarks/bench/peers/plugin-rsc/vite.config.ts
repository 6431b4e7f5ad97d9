import react from '@vitejs/plugin-react';
import rsc from '@vitejs/plugin-rsc';
import { defineConfig } from 'vite';

const entries = {
  rsc: './stack/entry.rsc.tsx',
  ssr: './stack/entry.ssr.tsx',
  client: './stack/entry.browser.tsx',
};

export default defineConfig({
  plugins: [rsc({ entries }), react()],
  environments: { rsc: { resolve: { external: ['libsql'] } } },
});
