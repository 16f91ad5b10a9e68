import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  findAll,
  h,
  isElement,
  matchesNode,
  type Rune,
} from "@refrakt/transform";
import type { LocalBusiness, Organization } from "schema-dts";
import {
  firstLine,
  isoDate,
  langOf,
  lineText,
  preamble,
  preamblePart,
  registerNamed,
  samplePicture,
  splitLine,
  takePreamble,
  trimLine,
  valueText,
} from "../kit/mod.ts";
import { openingHours } from "./opening-hours.ts";
import { css } from "./organization.css.ts";

const PHONE = /^(phone|telephone|tel)$/i;
const WEBSITE = /^(web ?site|web|home ?page|site)$/i;

export const organization: Rune = defineRune({
  name: "organization",
  aliases: ["business"],
  description: "A company, shop or institution, with its logo, contact details and profiles.",
  category: "Business",
  attributes: {
    type: {
      type: "string",
      matches: [
        "Organization",
        "LocalBusiness",
        "Corporation",
        "EducationalOrganization",
        "GovernmentOrganization",
        "NonProfit",
      ],
      default: "Organization",
      description: "Its Schema.org type. NonProfit is published as NGO, which is Schema.org's name for it.",
    },
  },
  contentModel: {
    type: "custom",
    description: 'A name, a logo and a blurb, then a list of "**Label:** value" details and of links.',
  },
  transform({ body }, { type }, context) {
    const [header, others] = takePreamble(body);
    const logoLine = header.find((node) => matchesNode(node, "image"));
    const logo = context.renderInside(logoLine);
    const intro = preamble(header.filter((node) => node !== logoLine), context);
    const name = intro.title ?? context.page.frontmatter.title;

    const found: Details = { facts: [], links: [] };
    const content = context.render(others).flatMap((child) => isElement(child, "ul") ? sortList(child, found) : child);
    const fact = (label: RegExp): Child[] | undefined => found.facts.find(([text]) => label.test(text))?.[1];
    const webLinks = found.links.filter(({ attributes }) => /^https?:/i.test(String(attributes.href)));
    const site = findAll(fact(WEBSITE) ?? [], isLink)[0] ??
      found.links.find((link) => WEBSITE.test(lineText(link) ?? ""));
    const linked = (scheme: string): string | undefined =>
      found.links.map(hrefOf).find((href) => href.startsWith(scheme))?.slice(scheme.length).split("?")[0];
    const logoUrl = findAll(logo, ({ name }) => name === "img")[0]?.attributes.src as string | undefined;
    const common = {
      name,
      description: intro.description,
      logo: logoUrl,
      url: site && hrefOf(site),
      sameAs: webLinks.filter((link) => link !== site).map(hrefOf),
      address: lineText(fact(/^(address|headquarters|hq|location)$/i)),
      telephone: lineText(fact(PHONE)) ?? linked("tel:"),
      email: lineText(fact(/^e-?mail$/i)) ?? linked("mailto:"),
      foundingDate: isoDate(valueText(fact(/^(founded|established|since)$/i)), langOf(context)),
    };
    const written = lineText(valueText(fact(/^((opening )?hours|open)$/i)));
    const hours = written ? openingHours(written) : undefined;
    if (type === "LocalBusiness" && written && !hours) {
      context.warn(`The hours "${written}" are shown as written, but search engines get none from them.`, {
        level: "note",
        hint: "Write them like Mon–Fri 9am–5pm, Sat 10:00–13:00.",
      });
    }
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerNamed(context, "organization", name, { type }) },
      schema: type === "LocalBusiness"
        ? { "@type": type, ...common, openingHours: hours } satisfies LocalBusiness
        : { "@type": type === "NonProfit" ? "NGO" : type, ...common } satisfies Organization,
      children: [
        header.length > 0 && h("div", { ref: "header" }, logoLine && h("div", { ref: "logo" }, logo), intro.element),
        content,
      ],
    });
  },
  schemaOrg: {
    Organization: [],
    LocalBusiness: ["name", "address"],
    Corporation: [],
    EducationalOrganization: [],
    GovernmentOrganization: [],
    NGO: [],
  },
  uses: [preamblePart],
  css,
  authoringHints: "Search engines are given the details labelled Address, Phone, Email, Hours and Founded. " +
    "The link named Website is its own site, and other links are its profiles.",
  examples: [{
    source: `{% organization type="LocalBusiness" %}
## The Admiral Benbow

![](organization-logo.svg)

A quiet inn above the cove, with rooms that face the sea.

- **Address:** Black Hill Cove, Devon
- **Hours:** Mon–Sat 11am–11pm
- **Phone:** +44 1632 960123
- [Website](https://example.com)
- [Write to us](mailto:rooms@example.com)
{% /organization %}`,
    files: { "organization-logo.svg": samplePicture(30, 200, 200) },
  }],
});

interface Details {
  facts: [label: string, value: Child[]][];
  links: Element[];
}

const isLink = ({ name }: Element): boolean => name === "a";
const hrefOf = ({ attributes }: Element): string => String(attributes.href);

/** Sorts a list's items into labelled facts, links and everything else. */
function sortList(list: Element, found: Details): Child[] {
  const facts = h("dl", { ref: "details" });
  const plain = { ...list, children: [] };
  const links = h("ul", { ref: "links" });
  for (const item of list.children as Element[]) {
    const [line, blocks] = firstLine(item.children);
    const [first, ...others] = trimLine(line);
    const labelled = splitLabel(line);
    if (isElement(first, "a") && !others.length && !blocks.length) {
      first.attributes.class = "rf-button";
      found.links.push(first);
      links.children.push(h("li", {}, first));
    } else if (labelled && (labelled[1].length || blocks.length)) {
      const [label, value] = labelled;
      const text = lineText(label) ?? "";
      found.facts.push([text, [...value, ...blocks]]);
      facts.children.push(h("dt", {}, label), h("dd", {}, PHONE.test(text) ? dialable(value) : value, blocks));
    } else (plain.children as Child[]).push(item);
  }
  return [facts, plain, links].filter(({ children }) => children.length);
}

function splitLabel(line: Child[]): [label: Child[], value: Child[]] | undefined {
  const [first, ...others] = line.filter((child) => child !== "");
  if (isElement(first, "strong") && /:\s*$/.test(lineText(first) + (lineText(others)?.[0] === ":" ? ":" : ""))) {
    return [trimLine(first.children), trimLine(others)];
  }
  const halves = splitLine(line, /:\s+/);
  const isShort = halves && (lineText(halves.before) ?? "").split(" ").length <= 3;
  return isShort ? [trimLine(halves.before), trimLine(halves.after)] : undefined;
}

function dialable(value: Child[]): Child[] {
  const [number] = value;
  if (value.length > 1 || typeof number !== "string" || !/^\+?[\d ().-]{6,}$/.test(number)) return value;
  return [h("a", { href: `tel:${number.replace(/\(0\)|[^\d+]/g, "")}` }, h("bdi", {}, number))];
}
