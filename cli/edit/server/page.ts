import { lumina } from "@refrakt/themes";
import { CODE_PATH, IMPORT_MAP } from "./browser-code.ts";
import { frameCss } from "./frame.css.ts";
import { panelsCss } from "./panels.css.ts";
import { sourceCss } from "./source.css.ts";

const ICONS = `bold italic code link heading-2 list list-ordered quote image table square-code shapes sparkles search
  file-text file-plus pencil trash-2 chevron-right panel-left panel-right smartphone monitor move-horizontal sun moon
  mouse-pointer-click puzzle x triangle-alert circle-check arrow-up arrow-down arrow-up-left grip-vertical maximize-2`
  .split(
    /\s+/,
  );

/** The editor's page, which its modules fill. It may run only those, load nothing else, and be in nobody's frame. */
export async function editorPage(previewOrigin: string, cookie: string): Promise<Response> {
  const nonce = crypto.randomUUID();
  const icons = await Promise.all(
    ICONS.map(async (name) => `<template id="icon-${name}">${await lumina.loadIcon!(name)}</template>`),
  );
  const html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Refrakt editor</title>
<link rel="icon" href="data:,">
<style>${frameCss}${panelsCss}${sourceCss}</style>
<script type="importmap" nonce="${nonce}">${IMPORT_MAP}</script>
<script type="module" src="${CODE_PATH}main.ts"></script>
${icons.join("")}
</head>
<body><noscript>The editor needs JavaScript.</noscript></body>
</html>`;
  const policy = [
    "default-src 'none'",
    `script-src 'self' 'nonce-${nonce}'`,
    "style-src 'unsafe-inline'",
    `img-src data: ${previewOrigin}`,
    "connect-src 'self'",
    `frame-src ${previewOrigin}`,
    "frame-ancestors 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return new Response(html, {
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy": policy.join("; "),
      // The secret is in this page's address.
      "referrer-policy": "same-origin",
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-resource-policy": "same-origin",
      "origin-agent-cluster": "?1",
      "cache-control": "no-store",
      "set-cookie": cookie,
    },
  });
}
