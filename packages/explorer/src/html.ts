import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { PageData } from './page-data.js';

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Reads a file that the build put beside this one. HTML reads CRLF as LF, which would change the script's hash. */
async function builtFile(name: string): Promise<string> {
  return (await readFile(new URL(name, import.meta.url), 'utf8')).replaceAll('\r\n', '\n');
}

/** The whole page. Its policy lets the browser run the page's own script, and fetch nothing. */
export async function pageHtml(data: PageData): Promise<string> {
  const [script, style] = await Promise.all([builtFile('./page.js'), builtFile('./page.css')]);
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
  // With no `<`, nothing in a document can end the element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escapeHtml(data.title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page draws its topics with JavaScript, which is switched off.</noscript>
<script id="data" type="application/json">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}
