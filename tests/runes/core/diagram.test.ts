import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { inflateRawSync } from "node:zlib";
import { render } from "../../../mod.ts";
import { all, fence, rune, warningsOf } from "../../support/runes.ts";
import { renderClean, visibleText } from "../../support/site.ts";

const diagram = (source: string, language = "mermaid") => rune("diagram", fence(source, language));

const labels = (html: string) => [...html.matchAll(/<text[^]*?<\/text>/g)].map(([text]) => visibleText(text)).sort();

Deno.test("a flowchart is read in all the ways that Mermaid allows", async () => {
  const source = 'graph LR;\nA-->B; B-- go -->C["f(x) [y]"]\nB[Late label] ---> Übung & D\nD-. maybe .->A';
  const { html } = await renderClean(diagram(source));
  assertEquals(labels(html), ["A", "D", "Late label", "f(x) [y]", "go", "maybe", "Übung"]);
  assertEquals(html.match(/data-part="edge"/g)!.length, 5);
});

Deno.test("a sequence keeps a first note, and numbers its messages when asked", async () => {
  const { html } = await renderClean(
    diagram("sequenceDiagram\nautonumber\nNote over A,B: first\nA->>B: hi\nB-->>A: bye"),
  );
  assertEquals(labels(html), ["1. hi", "2. bye", "A", "B", "first"]);
});

Deno.test("diagrams keep text as text, share no ids, and load nothing", async () => {
  const one = diagram('graph TD\nA["<img src=x>"] --> B\nstyle B fill:url(//example.com/a)');
  const { html } = await renderClean(`${one}\n\n${one}`);
  const picture = html.replace(/<desc>[^]*?<\/desc>/g, "");
  assert(labels(html).includes("<img src=x>"));
  assert(!/<img|<style|@import|example\.com/.test(picture));
  const ids = [...html.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
  assertEquals(new Set(ids).size, ids.length);
  assertEquals([...html.matchAll(/url\(#(.*?)\)/g)].map(([, id]) => ids.includes(id)), [true, true]);
});

Deno.test("what cannot be drawn whole shows as source, with the reason", async () => {
  const cases = [
    ["gantt\ntitle Plan", "mermaid", '"gantt" is not a kind'],
    ["graph TD\nA --o B", "mermaid", '"A --o B" is not understood'],
    ["stateDiagram-v2\nA --> B\nnote right of A: careful", "mermaid", "careful"],
    ["@startuml\nA -> B\n@enduml", "plantuml", "no PlantUML server"],
  ];
  for (const [source, language, reason] of cases) {
    const { messages, text } = await warningsOf(diagram(source, language));
    assertStringIncludes(messages.join(), reason);
    assertEquals(text, source.replaceAll("\n", " "));
  }
});

Deno.test("PlantUML is a picture on the configured server, whose URL holds the source", async () => {
  const source = "@startuml\nZoë -> Bob\n@enduml";
  const { tree } = await renderClean(diagram(source, "puml"), {
    diagram: { plantumlServer: "https://example.com/uml-server/" },
  });
  const [, encoded] = /^https:\/\/example.com\/uml-server\/svg\/(.+)/.exec(all(tree, "<img>")[0].attributes.src)!;
  const bits = [..."0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_"];
  const binary = [...encoded].map((letter) => bits.indexOf(letter).toString(2).padStart(6, "0")).join("");
  assertEquals(String(inflateRawSync(Uint8Array.from(binary.match(/.{8}/g)!, (byte) => parseInt(byte, 2)))), source);
});

Deno.test("a graph past the limit shows as source, and is told the limit", async () => {
  const chain = (link: string) => Array.from({ length: 1000 }, (_, n) => `n${n} ${link} n${n + 1} `).join("\n");
  const fan = (name: string) => Array.from({ length: 20 }, (_, n) => name + n).join(" & ");
  const sources = [
    [`flowchart TD\n${chain("-->")}`, "1001 nodes, and the limit is 200"],
    [`stateDiagram-v2\n${chain("-->")}`, "1001 nodes, and the limit is 200"],
    [`classDiagram\n${chain("<|--")}`, "1001 nodes, and the limit is 200"],
    [`erDiagram\n${chain("||--o{").replaceAll(" \n", " : has\n")}`, "1001 nodes, and the limit is 200"],
    [`flowchart TD\n${fan("a")} --> ${fan("b")}`, "400 links, and the limit is 300"],
  ];
  for (const [source, reason] of sources) {
    const { html, diagnostics } = await render(diagram(source));
    assertEquals(diagnostics.map(({ level }) => level), ["warning"]);
    assertStringIncludes(diagnostics[0].message, reason);
    assert(html.includes("<pre") && !html.includes("<svg"));
  }
});
