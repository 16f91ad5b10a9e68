// Each worktree has its own copy of the plan, so the repository keeps a list of which has taken what.
import type { CommandContext } from "@refrakt/transform/command";
import { git, gitLines } from "./git.ts";
import { changeShared, findRepository, listWorktrees, readShared, type Repository, storeText } from "./repository.ts";

/** An item that a worktree has taken. It stays taken once it is done, since other worktrees may not know that yet. */
export interface Claim {
  id: string;
  assignee?: string;
  /** Its status in that worktree. */
  status: string;
  worktree: string;
}

interface StoredClaim extends Claim {
  /** The worktree's mark, as other worktrees name it. */
  mark: string;
  /** What the mark holds. A new worktree with the name and path of an old one has another. */
  token: string;
}

/** Claims by id, in lower case. */
export type Claims = ReadonlyMap<string, Claim>;

/** What to record of some items. One with no status is released, whoever holds it. */
export type ClaimChanges = (Pick<Claim, "id" | "assignee"> & { status?: string })[];

/** Git keeps a ref with such a name for each worktree, and removes it with the worktree. */
const MARK = "REFRAKT_HEAD";
const LOST = "claims do not hold across worktrees";

/** The claims of other worktrees. */
export async function readClaims(folder: string, context: CommandContext): Promise<Claims> {
  const repository = await findRepository(folder, context, LOST);
  if (!repository) return new Map();
  const { entries } = await readShared<StoredClaim>(repository, "claims");
  return elsewhere(repository, await living(repository, entries));
}

/** Decides on claims, knowing those of other worktrees, and records them. After a race, `decide` is asked again. */
export async function changeClaims(
  folder: string,
  context: CommandContext,
  decide: (others: Claims) => ClaimChanges | Promise<ClaimChanges>,
): Promise<void> {
  const repository = await findRepository(folder, context, LOST);
  if (!repository) return void await decide(new Map());
  const isRecorded = await changeShared<StoredClaim>(repository, "claims", async (entries) => {
    const claims = await living(repository, entries);
    const changes = await decide(elsewhere(repository, claims));
    const taken = changes.filter((change): change is Claim => change.status !== undefined);
    const own = { worktree: repository.top, mark: markOf(repository), token: taken[0] && await ownToken(repository) };
    return [
      ...claims.filter(({ id }) => !changes.some((change) => change.id.toLowerCase() === id.toLowerCase())),
      ...taken.map(({ id, assignee, status }) => ({ id, assignee, status, ...own })),
    ];
  });
  if (!isRecorded) context.notify(`warning: Git cannot write to ${repository.shared}, so ${LOST}.`);
}

function markOf({ own }: Repository): string {
  return `${/\/(worktrees\/[^/]+)$/.exec(own)?.[1] ?? "main-worktree"}/${MARK}`;
}

async function tokenAt({ folder }: Repository, mark: string): Promise<string | undefined> {
  return (await gitLines(folder, ["rev-parse", "--quiet", "--verify", mark]))[0];
}

async function ownToken(repository: Repository): Promise<string> {
  const known = await tokenAt(repository, MARK);
  if (known) return known;
  const token = await storeText(repository, crypto.randomUUID()) ?? "";
  if (token) await git(repository.folder, ["update-ref", MARK, token]);
  return token;
}

/** The claims whose worktrees are still there. */
async function living(repository: Repository, claims: StoredClaim[]): Promise<StoredClaim[]> {
  if (!claims.length) return claims;
  const marks = [...new Set(claims.map(({ mark }) => mark))];
  const [worktrees, ...tokens] = await Promise.all([
    listWorktrees(repository),
    ...marks.map((mark) => tokenAt(repository, mark)),
  ]);
  return claims.filter(({ worktree, mark, token }) =>
    tokens[marks.indexOf(mark)] === token && !worktrees.some(({ path, isGone }) => isGone && path === worktree)
  );
}

function elsewhere(repository: Repository, claims: StoredClaim[]): Claims {
  const others = claims.filter(({ mark }) => mark !== markOf(repository));
  return new Map(others.map(({ mark: _mark, token: _token, ...claim }) => [claim.id.toLowerCase(), claim]));
}
