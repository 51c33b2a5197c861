/** Made by vite.viewer.config.ts. */
declare module 'virtual:viewer' {
  const viewer: import('../../formats/write/web-page.ts').Viewer;
  export default viewer;
}
