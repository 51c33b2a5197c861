import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viewer } from './vite.viewer.config.ts';

// The engine's WebAssembly kernels have a JavaScript fallback, for hosts that forbid even 'wasm-unsafe-eval'.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in the build, as the development server injects styles and scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

export default defineConfig({
  base: './',
  worker: { format: 'es', plugins: () => [viewer()] },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1300,
    license: { fileName: 'licences.txt' },
  },
  plugins: [
    react(),
    viewer(),
    contentSecurityPolicy,
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      includeManifestIcons: false,
      workbox: {
        globPatterns: ['**/*.{js,css,html,svg,png,webp,woff,woff2,net,tsv,txt}'],
        clientsClaim: true,
        importScripts: ['earlier-files.js'],
        // Gene sets are large and few need them, so they are kept from their first use on.
        runtimeCaching: [
          { urlPattern: /\/sets\/[^/]+\.gmt\.gz$/, handler: 'CacheFirst', options: { cacheName: 'sets' } },
        ],
      },
      manifest: {
        name: 'ModuLand',
        short_name: 'ModuLand',
        description: 'Overlapping, hierarchical modules in networks.',
        theme_color: '#f7f8fa',
        background_color: '#ffffff',
        icons: [192, 512].map((size) => ({
          src: `icon-${size}.png`,
          sizes: `${size}x${size}`,
          type: 'image/png',
        })),
      },
    }),
  ],
});
