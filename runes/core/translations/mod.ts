import type { Translations } from "@refrakt/transform";

// Each path is written out, so that bundlers find the file and loading it needs no permission.
/** The words of the engine and of every built-in package, in other languages. A model translated them. */
export const translations: Translations = {
  "ar": () => import("./ar.json", { with: { type: "json" } }),
  "de": () => import("./de.json", { with: { type: "json" } }),
  "es": () => import("./es.json", { with: { type: "json" } }),
  "fa": () => import("./fa.json", { with: { type: "json" } }),
  "fr": () => import("./fr.json", { with: { type: "json" } }),
  "he": () => import("./he.json", { with: { type: "json" } }),
  "hi": () => import("./hi.json", { with: { type: "json" } }),
  "it": () => import("./it.json", { with: { type: "json" } }),
  "ja": () => import("./ja.json", { with: { type: "json" } }),
  "ko": () => import("./ko.json", { with: { type: "json" } }),
  "nl": () => import("./nl.json", { with: { type: "json" } }),
  "pl": () => import("./pl.json", { with: { type: "json" } }),
  "pt": () => import("./pt.json", { with: { type: "json" } }),
  "ru": () => import("./ru.json", { with: { type: "json" } }),
  "tr": () => import("./tr.json", { with: { type: "json" } }),
  "uk": () => import("./uk.json", { with: { type: "json" } }),
  "zh-Hans": () => import("./zh-Hans.json", { with: { type: "json" } }),
  "zh-Hant": () => import("./zh-Hant.json", { with: { type: "json" } }),
};
