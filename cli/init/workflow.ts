import { dirname, join } from "@std/path";
import { isTaken } from "../disk/new-file.ts";
import { relativePath } from "../disk/paths.ts";

export const WORKFLOW_FILE = ".github/workflows/pages.yml";

/** The top of the git repository that holds a folder, as far as we may look. */
export function repositoryTop(folder: string): string | undefined {
  try {
    if (isTaken(join(folder, ".git"))) return folder;
  } catch {
    return undefined;
  }
  return dirname(folder) === folder ? undefined : repositoryTop(dirname(folder));
}

/** A GitHub Actions workflow that publishes the project at `root` on GitHub Pages. */
export function pagesWorkflow(root: string, top: string = root): string {
  const folder = root === top ? "." : relativePath(top, root);
  const path = (name: string): string => /^[a-z.][\w./-]*$/i.test(name) ? name : JSON.stringify(name);
  return `# In the repository's settings, under Pages, set the source to "GitHub Actions".
name: Publish on GitHub Pages
on:
  push:
    branches: [main, master]
  workflow_dispatch:
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: pages
jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}
    defaults:
      run:
        working-directory: ${path(folder)} # The folder that has deno.json
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # Each page's date comes from the history.
          submodules: true
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v${Deno.version.deno.split(".").slice(0, 2).join(".")}.x
      - id: pages
        uses: actions/configure-pages@v5
      - name: Install fonts and other npm packages
        run: if [ -f package-lock.json ]; then npm ci; fi
      - name: Build
        run: deno task build --strict --base-url "$BASE_URL/"
        env:
          BASE_URL: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: ${path(`${folder}/dist`)}
      - id: deploy
        uses: actions/deploy-pages@v4
`;
}
