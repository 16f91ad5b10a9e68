import { type Content, h, type LayoutPage, type Logo, logoOf } from "@refrakt/transform";

/** The site's logo and name, from its config. A logo that spells the name stands alone. */
export function logoAndName({ config, href }: LayoutPage, name: string): Content {
  const logo: Logo = typeof config.logo === "string" ? { src: config.logo } : config.logo ?? {};
  const { src, light = logoOf(config), dark = src, wordmark } = logo;
  if (!light) return h("span", {}, name);
  const forms = dark && dark !== light ? [[light, "rf-if-light"], [dark, "rf-if-dark"]] : [[light]];
  return [
    forms.map(([url, only]) => h("img", { class: only, src: href(url), alt: wordmark ? name : "" })),
    !wordmark && h("span", {}, name),
  ];
}
