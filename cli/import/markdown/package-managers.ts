import { lookup } from "@refrakt/transform";
import type { Document } from "./document.ts";
import { tabs } from "./runes.ts";

/** What Yarn, pnpm and Bun say for each of npm's commands. */
const COMMANDS: Record<string, [yarn: string, pnpm: string, bun: string]> = {
  "npm install": ["yarn add", "pnpm add", "bun add"],
  "npm i": ["yarn add", "pnpm add", "bun add"],
  "npm uninstall": ["yarn remove", "pnpm remove", "bun remove"],
  "npm run": ["yarn run", "pnpm run", "bun run"],
  "npm create": ["yarn create", "pnpm create", "bun create"],
  "npm init": ["yarn create", "pnpm create", "bun create"],
  "npm start": ["yarn start", "pnpm start", "bun start"],
  "npx": ["yarn dlx", "pnpm dlx", "bunx"],
};

/** Commands for npm, in tabs with those for other package managers. Unless each has an equivalent, only npm's. */
export function packageManagerTabs(code: string, info: string, document: Document): string {
  const fence = (text: string): string => document.shelf.put({ marker: "```", info, code: text });
  const others = ["yarn", "pnpm", "bun"].map((label, index) => {
    const text = code.replace(/^npm (?:install|i)$/gm, `${label} install`)
      .replace(/^(npm \w+|npx)\b(?! -?-[gy])/gm, (command) => lookup(COMMANDS, command)?.[index] ?? command)
      .replaceAll(" --save-dev", " -D").replace(/ --save(?!\S)/g, "");
    return { label, text };
  });
  if (/\bnp[mx] /.test(others[0].text) || others[0].text === code) return fence(code);
  return tabs(
    [{ label: "npm", text: code }, ...others].map(({ label, text }) => ({ label, body: fence(text) })),
    document,
  );
}
