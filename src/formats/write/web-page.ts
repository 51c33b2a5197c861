import { encodePage, type PageData } from '../page-data.ts';
import { xmlText } from './xml.ts';

/** The built viewer. The hash lets its script, and no other, run. */
export interface Viewer {
  script: string;
  hash: string;
  style: string;
  icon: string;
}

/** One file that needs nothing else: its policy forbids every request. */
export function webPage(data: PageData, { script, hash, style, icon }: Viewer): string[] {
  const policy = `default-src 'none'; script-src '${hash}'; style-src 'unsafe-inline'; font-src data:; img-src data:; base-uri 'none'; form-action 'none'`;
  return [
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="${xmlText(data.creator)}">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${xmlText(data.title)} · ModuLand</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">
<style>${style}</style>
</head>
<body>
<noscript><p class="note">This page draws a network’s modules, and needs JavaScript to do so.</p></noscript>
<script type="text/plain" id="result">`,
    encodePage(data),
    `</script>\n<script>${script}</script>\n</body>\n</html>\n`,
  ];
}
