/** An element to add to the head of every page. */
export interface HeadTag {
  /** Its name, such as `script`, `link` or `meta`. */
  tag: string;
  /** Its attributes. `true` writes the name alone, and `false` leaves it out. */
  attrs?: Record<string, string | number | boolean>;
  /** What stands inside it, such as a script's code. */
  content?: string;
}

/** The forms of a site's logo. Each is a path in the site or a URL. */
export interface Logo {
  /** The picture for both colour schemes. */
  src?: string;
  /** The picture for the light scheme. */
  light?: string;
  /** The picture for the dark scheme. */
  dark?: string;
  /** Whether the picture spells the site's name, which is then not written beside it. */
  wordmark?: boolean;
}

/** A link to the site's owners elsewhere. */
export interface SocialLink {
  /** Where it leads. */
  href: string;
  /** A brand such as `mastodon`, or any other icon's name. The default goes by the URL. */
  icon?: string;
  /** Its name for screen readers. The default is the brand's, or the URL's host. */
  label?: string;
}

/** What a font is for. */
export type FontRole = "sans" | "heading" | "serif" | "mono";

/** The one picture that stands for a site, where there is no colour scheme to go by. */
export function logoOf({ logo }: { logo?: string | Logo }): string | undefined {
  return typeof logo === "string" ? logo : logo?.src ?? logo?.light ?? logo?.dark;
}

/** Whether text is a colour such as `#fc0` or `#ffcc00`. */
export function isHexColor(text: string): boolean {
  return /^#([\da-f]{3}){1,2}$/i.test(text);
}
