const SHAPES = {
  menu: '<path d="M4 7h16M4 12h16M4 17h16"/>',
  close: '<path d="m6 6 12 12M18 6 6 18"/>',
  search: '<circle cx="10.5" cy="10.5" r="6.5"/><path d="m15.5 15.5 5 5"/>',
  scheme: '<circle cx="12" cy="12" r="8.5"/><path d="M12 4a8 8 0 0 1 0 16z" fill="currentColor"/>',
  language: '<circle cx="12" cy="12" r="8.5"/><path d="M3.5 12h17M12 3.5c-5 5-5 12 0 17 5-5 5-12 0-17"/>',
  copy: '<rect x="9" y="9" width="11" height="11" rx="2"/><path d="M5 15q-1 0-1-2V6q0-2 2-2h7q2 0 2 1"/>',
  edit: '<path d="m4 20 1-4.5L16 4.5q1.75-1.5 3.5 0t0 3.5L8.5 19zM14 7l3 3"/>',
  outline: '<path d="M4 6h16M9 12h11M9 18h11"/>',
  website: '<circle cx="12" cy="12" r="9"/><ellipse cx="12" cy="12" rx="4" ry="9"/><path d="M3 12h18"/>',
  email: '<rect x="3" y="5" width="18" height="14" rx="2"/><path d="m4 8 8 5.5L20 8"/>',
  feed: '<path d="M5 11a8 8 0 0 1 8 8M5 4a15 15 0 0 1 15 15"/><circle cx="6" cy="18" r="1"/>',
  copied: '<path d="m5 13 4.5 4.5L19 7"/>',
};

const STROKE = 'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"';

/** The frame's own icons, named `lumina/<name>`. They are inline so that a plain page never loads an icon set. */
export const glyphs: Record<string, string> = Object.fromEntries(
  Object.entries(SHAPES).map(([name, shapes]) => [name, `<svg viewBox="0 0 24 24" ${STROKE}>${shapes}</svg>`]),
);
