/** The brands that have an icon, each with its name and the hosts that it is known by. */
export const BRANDS: Record<string, [name: string, hosts: RegExp]> = {
  github: ["GitHub", /\bgithub\./],
  gitlab: ["GitLab", /\bgitlab\./],
  codeberg: ["Codeberg", /\bcodeberg\.org$/],
  bitbucket: ["Bitbucket", /\bbitbucket\./],
  git: ["Git", /^git(ea)?\./],
  npm: ["npm", /\bnpmjs\.com$/],
  jsr: ["JSR", /^jsr\.io$/],
  discord: ["Discord", /\bdiscord(app)?\./],
  slack: ["Slack", /\bslack\.com$/],
  matrix: ["Matrix", /^matrix\./],
  zulip: ["Zulip", /\bzulip(chat)?\./],
  telegram: ["Telegram", /^(t|telegram)\.me$/],
  discourse: ["Discourse", /\bdiscourse\./],
  stackoverflow: ["Stack Overflow", /^stackoverflow\.com$/],
  reddit: ["Reddit", /\breddit\.com$/],
  bluesky: ["Bluesky", /\bbsky\./],
  mastodon: ["Mastodon", /\b(mastodon|mstdn|fosstodon|hachyderm)\./],
  x: ["X", /^(x|twitter)\.com$/],
  threads: ["Threads", /^threads\.(net|com)$/],
  facebook: ["Facebook", /\bfacebook\.com$/],
  instagram: ["Instagram", /^instagram\.com$/],
  linkedin: ["LinkedIn", /\blinkedin\.com$/],
  youtube: ["YouTube", /^(youtube\.com|youtu\.be)$/],
  twitch: ["Twitch", /^twitch\.tv$/],
  opencollective: ["Open Collective", /^opencollective\.com$/],
};

/** The icon `brand/<name>` as SVG. The shapes are loaded only for a site that shows one. */
export async function loadBrandIcon(name: string): Promise<string | undefined> {
  if (!name.startsWith("brand/")) return undefined;
  const { paths } = (await import("../brand-icons.json", { with: { type: "json" } })).default;
  const path = Object.entries(paths).find(([brand]) => name === `brand/${brand}`)?.[1];
  return path && `<svg viewBox="0 0 24 24" fill="currentColor"><path d="${path}"/></svg>`;
}
