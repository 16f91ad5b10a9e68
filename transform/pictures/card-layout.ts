// A link preview as SVG, in the size that Open Graph readers ask for.
import type { SocialCard } from "../contract/pictures.ts";
import { escapeHtml } from "../tree/html.ts";
import type { Typesetter } from "./typesetter.ts";

/** A logo that can be drawn. */
export interface CardLogo {
  url: string;
  /** Its width over its height. */
  ratio: number;
}

const WIDTH = 1200;
const HEIGHT = 630;
const MARGIN = 80;
const COLUMN = WIDTH - 2 * MARGIN;
const INK = "#14161d";
const MUTED = "#555b6b";
const REGULAR = 400;
const STRONG = 500;

/** Lays out a card. Its `color` is in hex. */
export function cardSvg(card: SocialCard, logo: CardLogo | undefined, type: Typesetter): string {
  const { title, description = "", siteName = "", host = "", color } = card;
  const write = (lines: string[], top: number, size: number, weight: number, fill: string, left = MARGIN): string =>
    lines.map((line, index) => {
      // A line that starts with a right-to-left letter is read from the right edge.
      const isReversed = left === MARGIN && /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(lines[0]);
      const place = isReversed ? `x="${WIDTH - MARGIN}" text-anchor="end"` : `x="${left}"`;
      const style = `font-size="${size}" font-weight="${weight}" fill="${fill}"`;
      return `<text ${place} y="${top + size * (0.9 + 1.2 * index)}" ${style}>${escapeHtml(line)}</text>`;
    }).join("");
  const fit = (text: string, size: number, weight: number, most: number, width = COLUMN): string[] =>
    wrap(text, most, (line) => type.widthOf(line, weight) * size <= width).map((line) => type.repair(line));

  const size = [84, 70].find((each) => fit(title, each, STRONG, 3).length < 3) ?? 60;
  const titleLines = fit(title, size, STRONG, 3);
  const aboutLines = fit(description, 32, REGULAR, 2);
  const titleHeight = titleLines.length * size * 1.2 + 20;
  const top = 345 - (titleHeight + aboutLines.length * 38) / 2;
  const logoWidth = logo ? Math.min(logo.ratio * 64, 420) : 0;
  const nameLeft = MARGIN + (logo ? logoWidth + 20 : 0);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
<rect width="100%" height="100%" fill="#fff"/><rect width="100%" height="100%" fill="${color}" opacity=".05"/>
<g fill="${color}" fill-opacity=".07"><circle cx="1160" cy="0" r="330"/><circle cx="1160" cy="0" r="200"/></g>
<rect y="${HEIGHT - 18}" width="100%" height="18" fill="${color}"/>
${logo ? `<image href="${logo.url}" x="${MARGIN}" y="68" width="${logoWidth}" height="64"/>` : ""}
${write(fit(siteName, 38, STRONG, 1, WIDTH - MARGIN - nameLeft), 79, 38, STRONG, INK, nameLeft)}
${write(titleLines, top, size, STRONG, INK)}${write(aboutLines, top + titleHeight, 32, REGULAR, MUTED)}
${write(fit(host, 28, STRONG, 1), 540, 28, STRONG, MUTED)}</svg>`;
}

/** Breaks text into at most so many lines, between words where it can. What is left over becomes an ellipsis. */
function wrap(text: string, most: number, fits: (line: string) => boolean): string[] {
  const lettersOf = (word: string): string[] => Array.from(new Intl.Segmenter("en").segment(word), (at) => at.segment);
  // Chinese and Japanese break between any two characters, but not before punctuation.
  const words = text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]\p{P}*\s*|[^\s\p{sc=Han}]+\s*/gu) ?? [];
  const lines: string[] = [];
  for (const word of words) {
    for (const piece of fits(word) ? [word] : lettersOf(word)) {
      if (lines.length && fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
      else if (lines.length < most) lines.push(piece);
      else {
        const last = lettersOf(lines.pop()!.trimEnd());
        while (last.length && !fits(`${last.join("")}…`)) last.pop();
        return [...lines, `${last.join("")}…`].map((line) => line.trim());
      }
    }
  }
  return lines.map((line) => line.trim());
}
