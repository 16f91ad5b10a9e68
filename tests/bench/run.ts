// Times Refrakt beside its peers: `deno task bench [dir] [--runs 3] [--no-peers]`. Every figure is a whole process.
import { parseArgs } from "@std/cli";
import { join, relative, resolve } from "@std/path";
import { CLI, folderWith, readTree } from "../support/process.ts";
import { startServer } from "../support/server.ts";
import { generateCorpus, multiplyCorpus } from "./corpus.ts";
import { filesIn, median, sizeOf, time, timeAndMemory } from "./measure.ts";
import { installPeers } from "./peers.ts";

const flags = parseArgs(Deno.args, { boolean: ["no-peers"] });
const runs = Number(flags.runs ?? 3);
using work = folderWith({ "empty.ts": "" });
const content = work.path("content");
const out = work.path("out");
if (flags._.length) {
  const given = readTree(resolve(Deno.env.get("INIT_CWD") ?? ".", String(flags._[0])));
  work.write(Object.fromEntries(Object.entries(given).map(([path, text]) => [join("content", path), text])));
} else generateCorpus(content, 640);

const pages = filesIn(content).filter((path) => path.endsWith(".md"));
const edited = pages.toSorted((a, b) => Deno.statSync(a).size - Deno.statSync(b).size)[Math.floor(pages.length / 2)];
const edit = () => {
  const mark = `Edit ${crypto.randomUUID()}`;
  Deno.writeTextFileSync(edited, `\n## ${mark}\n\nOne more paragraph.\n`, { append: true });
  return mark;
};
const refrakt = (...args: string[]) => [Deno.execPath(), ...CLI, ...args];
const build = (...args: string[]) => refrakt("build", content, "--out", out, ...args);
const clean = () =>
  Promise.allSettled([out, work.path(".refrakt")].map((folder) => Deno.remove(folder, { recursive: true })));
const show = (name: string, seconds: number, ...notes: (string | false)[]) => {
  const figure = seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
  console.log(`${name.padEnd(26)}${figure.padStart(8)}   ${notes.filter(Boolean).join(", ")}`.trimEnd());
};

console.log(
  `${pages.length} pages, ${
    (sizeOf(content) / 1e6).toFixed(1)
  } MB, ${navigator.hardwareConcurrency} cores, median of ${runs}\n`,
);
const home = work.path("peers");
const peerCommands = flags["no-peers"] ? {} : await installPeers(home, content, out);
// Deno compiles each module once, which no later run pays for.
await clean().then(() => time(build(), work.root));
// The tools take turns, so that a slow spell of the machine falls on all of them.
const rounds: Record<string, number>[] = [];
for (let run = 0; run < runs; run++) {
  const round: Record<string, number> = {};
  const all = { ...peerCommands, plain: build("--no-cache", "--no-search"), cold: build() };
  for (const [name, command] of Object.entries(all)) {
    round[name] = await clean().then(() => time(command, name in peerCommands ? home : work.root));
  }
  rounds.push(round);
}
const medianOf = (name: string) => rounds.map((round) => round[name]).sort((a, b) => a - b)[Math.floor(runs / 2)];
const peers = Object.fromEntries(Object.keys(peerCommands).map((name) => [name, medianOf(name)]));
for (const [name, seconds] of Object.entries(peers)) show(name, seconds);
const against = (seconds: number, ...names: string[]) =>
  names.map((name) => name in peers && `${(peers[name] / seconds).toFixed(1)}× the speed of ${name}`);

const plain = medianOf("plain");
const cold = medianOf("cold");
const coldSize = sizeOf(out);
show("First build", cold, ...against(cold, ...Object.keys(peers)));

const rebuild = await median(runs, () => {
  edit();
  return time(build(), work.root);
});
show("Rebuild after one edit", rebuild, ...against(rebuild, "Hugo"));
show(
  "Without search or cache",
  plain,
  ...against(plain, ...Object.keys(peers).filter((name) => !name.includes("Pagefind"))),
);

{
  await using server = await startServer(work.root, "dev", content);
  const sitemap = (await server.get("/sitemap.xml")).text;
  const url = Array.from(sitemap.matchAll(/<loc>(.*)<\/loc>/g), (match) => match[1])[pages.indexOf(edited)];
  await server.get(url);
  const socket = new WebSocket(`${server.origin.replace("http", "ws")}/_refrakt/changes`);
  const told = () => new Promise((done) => socket.onmessage = done);
  await told();
  const saved = await median(runs * 5, async () => {
    await new Promise((done) => setTimeout(done, 300));
    const started = performance.now();
    const mark = edit();
    await told();
    if (!(await server.get(url)).text.includes(mark)) {
      throw new Error(`${url} does not show the edit to ${relative(content, edited)}.`);
    }
    return (performance.now() - started) / 1000;
  });
  socket.close();
  show("dev, from save to page", saved, ...against(saved, "Hugo"));
}

multiplyCorpus(content, work.path("large"), 10);
await clean();
const large = await timeAndMemory(
  refrakt("build", work.path("large"), "--out", out),
  work.root,
);
show(
  "Ten times the pages",
  large.seconds,
  `${(large.seconds / cold).toFixed(1)}× the time`,
  `${(sizeOf(out) / coldSize).toFixed(1)}× the output`,
  `${Math.round(large.megabytes)} MB at peak`,
);

const empty = await median(runs * 7, () => time([Deno.execPath(), "run", "empty.ts"], work.root));
show("An empty deno run", empty);
for (const args of [["--help"], ["reference", "hero"]]) {
  const seconds = await median(runs * 7, () => time(refrakt(...args), work.root));
  show(args.join(" "), seconds, `${(seconds / empty).toFixed(1)}× that`);
}
