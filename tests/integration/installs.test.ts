import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { toFileUrl } from "@std/path";
import { scopedPermissions } from "../../cli/permissions.ts";
import { VERSION } from "../../cli/version.ts";
import { exec, readTree, ROOT } from "../support/process.ts";
import { machineWith, takeJourney } from "./journey.ts";
import { serveRegistry } from "./registry.ts";

const DENO = Deno.execPath();
const PACKAGES = ["transform", "runes", "themes", "plan", "mcp", "refrakt", "cli"].map((name) => `@refrakt/${name}`);

Deno.test("every way to install", async (test) => {
  // Steps may run side by side only without Deno's checks for leaks.
  const step = (name: string, fn: () => Promise<void>) =>
    test.step({ name, fn, sanitizeOps: false, sanitizeResources: false, sanitizeExit: false });
  await using registry = serveRegistry();
  using machine = await machineWith(registry.url);
  const { run, path, root } = machine;

  // The working tree as it is now, committed, so that it can be published and cloned.
  const checkout = path("a checkout");
  const git = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgSign=false"];
  await run(root, "git", "init", checkout);
  await run(ROOT, "git", `--git-dir=${checkout}/.git`, "--work-tree=.", "add", "--all");
  await run(checkout, "git", ...git, "commit", "--quiet", "--message", "Release");
  await run(checkout, "git", "reset", "--hard");

  // Each package's own run would check the engine's types again, for three times the work. As members they share one.
  async function dryRun() {
    await run(root, "git", "clone", checkout, "members");
    const { name, version, license, exports, publish, ...shared } = JSON.parse(machine.read("members/deno.json"));
    machine.write({
      "members/deno.json": JSON.stringify({ ...shared, workspace: [...shared.workspace, "root"] }),
      "members/root/deno.json": JSON.stringify({ name, version, license, exports, publish }),
      "members/root/mod.ts": machine.read("members/mod.ts"),
    });
    const { said } = await run(path("members"), DENO, "publish", "--dry-run", "--allow-dirty");
    assertEquals(said.match(/(?<=Simulating publish of )@[^@]+/g)?.sort(), PACKAGES.toSorted());
  }

  async function fromRegistry() {
    await step("one task dry-runs each package, then publishes them all in order", async () => {
      const flags = ["--token", "test", "--no-check"];
      machine.write(readTree(`${ROOT}/tools/std`, `${ROOT}/tools`));
      for (const { name, isDirectory } of Deno.readDirSync(path("std"))) {
        if (isDirectory) await run(path(`std/${name}`), DENO, "publish", ...flags, "--allow-slow-types");
      }
      const { said } = await run(checkout, DENO, "task", "publish", ...flags);
      assertEquals(said.match(/(?<=Simulating publish of )\S+/g), PACKAGES.map((name) => `${name}@${VERSION}`));
      assertEquals(said.match(/Checking for slow types/g)?.length, PACKAGES.length * 2);
      assertEquals([...registry.packages.keys()].filter((name) => !name.startsWith("@std")), PACKAGES);
    });

    await step("deno run jsr:@refrakt/cli", async () => {
      await takeJourney(machine, path("run"), [DENO, "run", "-A", "jsr:@refrakt/cli"]);
      assertStringIncludes(machine.read("run/deno.json"), `jsr:@refrakt/cli@^${VERSION}`);
    });

    await step("import from jsr:@refrakt/refrakt, with no permissions", async () => {
      machine.write({
        "library/main.ts": `import { render } from "jsr:@refrakt/refrakt";
        console.log((await render("{% hint %}\\n~~~ts\\nlet a\\n~~~\\n{% /hint %}")).html);`,
      });
      assertMatch((await run(path("library"), DENO, "run", "--no-prompt", "main.ts")).stdout, /rf-hint[^]*tk-keyword/);
    });

    await step("deno install -g, with the permissions that the manual gives", async () => {
      const manual = Deno.readTextFileSync(`${ROOT}/docs/install.md`).replaceAll("'", "");
      for (const flag of scopedPermissions()) assertStringIncludes(manual, flag);
      const flags = ["--global", "--name", "refrakt", "--root", path("jsr"), ...scopedPermissions()];
      await run(root, DENO, "install", ...flags, "jsr:@refrakt/cli");
      await takeJourney(machine, path("global"), [path("jsr/bin/refrakt")]);
    });

    await step("build needs only to read and write, and a missing permission names its flag", async () => {
      const refrakt = (flags: string, ...args: string[]) =>
        exec(DENO, ["run", ...flags.split(" "), "jsr:@refrakt/cli", ...args], {
          cwd: path("global"),
          env: machine.env,
        });
      const files = "--allow-read=. --allow-write=.";
      assertEquals((await refrakt(files, "build", "--strict", "--no-cache", "--workers", "2")).code, 0);
      assertEquals((await refrakt("--allow-read=. --allow-write=dist", "build", "--strict")).code, 0);
      assertEquals((await refrakt("--allow-read=.", "plan", "next")).code, 0);
      const cases: [string, string[], string][] = [
        ["--no-prompt", ["build"], `--allow-read=${path("global")}`],
        ["--no-prompt", ["plan", "next"], `--allow-read=${path("global")}`],
        ["--allow-read=.", ["build"], `--allow-write=${path("global/dist")}`],
        ["--allow-read=.", ["init", "blog", "new"], `--allow-write=${path("global/new")}`],
        [files, ["build", "../run"], `--allow-read=${path("run")}`],
        [files, ["build", "--out", "../out"], `=${path("out")}`],
        [files, ["dev", "--port", "0"], "--allow-net=127.0.0.1"],
        [files, ["plan", "history"], "--allow-run=git"],
      ];
      for (const [flags, args, named] of cases) {
        const { code, stderr } = await refrakt(flags, ...args);
        assertStringIncludes(stderr, named);
        assertNotMatch(stderr, /^\s+at /m);
        assertEquals(code, 2, stderr);
      }
    });
  }

  async function fromCheckout() {
    await step("deno task install", async () => {
      await run(checkout, DENO, "task", "install", "--root", path("task"), "--allow-net=example.com");
      assertMatch(
        machine.read("task/bin/refrakt"),
        /--allow-write=\. --allow-net=127\.0\.0\.1,localhost,example\.com /,
      );
      await takeJourney(machine, path("installed"), [path("task/bin/refrakt")]);
      // Nothing is written in the checkout, not even what git ignores, so it may be read-only.
      await run(checkout, DENO, "task", "plan:next");
      assertEquals((await run(checkout, "git", "status", "--porcelain", "--ignored")).stdout, "");
    });

    const npm = ["install", "--no-audit", "--no-fund", "--prefer-offline"];
    await step("npm install of the tarball", async () => {
      const tarball = (await run(checkout, "npm", "pack", "--silent", "--pack-destination", root)).stdout.trim();
      machine.write({ "tarball/package.json": "{}" });
      await run(path("tarball"), "npm", ...npm, "--ignore-scripts", path(tarball));
      await takeJourney(machine, path("tarball"), [path("tarball/node_modules/.bin/refrakt")]);
      assertStringIncludes(machine.read("tarball/deno.json"), " ./node_modules/refrakt/cli/main.ts");
      assertEquals(existsSync(path("tarball/node_modules/refrakt/tests")), false);
    });

    await step("npm install -g of a git URL", async () => {
      await run(root, "npm", ...npm, "--global", "--prefix", path("npm"), `git+${toFileUrl(checkout)}`);
      await takeJourney(machine, path("git"), [path("npm/bin/refrakt")]);
      assertEquals((await exec(path("npm/bin/refrakt"), ["biuld"], { cwd: root, env: machine.env })).code, 2);
    });
  }

  await Promise.all([
    fromRegistry(),
    fromCheckout(),
    step("every package passes a dry run with its types checked, and has no slow types", dryRun),
  ]);

  // These change the checkout, so they come last.
  await step("the tests can run against the registry's @std", async () => {
    machine.write({
      "a checkout/tests/std.test.ts": `import { assertEquals } from "@std/assert";
        Deno.test("std", () => { try { assertEquals(1, 2); } catch ({ stack }) { console.log(stack); } });`,
    });
    const { stdout } = await run(checkout, DENO, "task", "test:std", "tests/std.test.ts");
    assertStringIncludes(stdout, `${registry.url}@std/assert/`);
  });

  await step("packages at different versions are not published", async () => {
    machine.write({ "a checkout/mcp/deno.json": machine.read("a checkout/mcp/deno.json").replace(VERSION, "0.0.1") });
    const { code, stderr } = await exec(DENO, ["task", "publish", "--token", "test"], {
      cwd: checkout,
      env: machine.env,
    });
    assertEquals(code, 1);
    assertMatch(stderr, /mcp.deno\.json is at 0\.0\.1/);
    await run(checkout, DENO, "task", "publish", "--set-version", "9.1.0");
    const { stdout } = await run(
      checkout,
      "git",
      "grep",
      "-l",
      '"version": "9.1.0"',
      "--",
      "*deno.json",
      "package.json",
    );
    assertEquals(stdout.trim().split("\n").length, PACKAGES.length + 1);
  });
});
