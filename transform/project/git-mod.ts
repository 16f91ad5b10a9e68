/**
 * Reads history from git, for the CLI, the adapters and the plan commands. Like `stages`, it may change in any release.
 * @module
 */
export { readCommits } from "./git-history.ts";
export { createGit, type Git, gitText, readBlobs, readBlobTexts } from "./git.ts";
