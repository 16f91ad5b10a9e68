import {
  createComponentRenderable,
  defineRune,
  formatDay,
  h,
  headingLevel,
  isElement,
  type Moment,
  plainText,
  type Rune,
} from "@refrakt/transform";
import type { JobPosting } from "schema-dts";
import { dateAttribute, facts, factsPart, langOf, registerNamed } from "../kit/mod.ts";
import { css } from "./job.css.ts";
import { salarySchema } from "./salary.ts";

const EMPLOYMENT = { "full-time": "FULL_TIME", "part-time": "PART_TIME", contract: "CONTRACTOR", internship: "INTERN" };

const SECTIONS = {
  responsibilities: { alias: ["What You'll Do", "What You’ll Do", "What You Will Do", "The Role"] },
  requirements: { alias: ["Qualifications", "What You Bring", "About You"] },
  preferred: { alias: ["Nice to Have", "Nice to Haves", "Preferred Qualifications"] },
  benefits: { alias: ["Perks", "What We Offer"] },
};

export const job: Rune = defineRune({
  name: "job",
  aliases: ["posting"],
  description: "A job opening, with its terms, its requirements and a button to apply.",
  category: "Business",
  attributes: {
    title: { type: "string", required: true, description: "The job title." },
    department: { type: "string", description: "The department or team." },
    location: { type: "string", description: 'A place, "Remote", or both with a slash between them.' },
    type: {
      type: "string",
      matches: ["full-time", "part-time", "contract", "internship"],
      default: "full-time",
      description: "The kind of employment.",
    },
    salary: {
      type: "string",
      description:
        'The pay, such as "€52k–€60k" or "$30 an hour". A plain $ is the language\'s own dollar or else USD, and no period means a year.',
    },
    applyUrl: { type: "string", description: "Where to apply." },
    posted: { type: "string", description: "The day it was posted, such as 2030-04-28." },
    closes: { type: "string", description: "The last day to apply." },
    company: { type: "string", description: "Who is hiring. Search engines are given the site's name without it." },
  },
  contentModel: {
    type: "sections",
    fields: [{ name: "summary", match: "any", optional: true, greedy: true, description: "What the job is." }],
    knownSections: SECTIONS,
  },
  words: {
    apply: "Apply",
    location: "Location",
    type: "Type",
    salary: "Pay",
    posted: "Posted",
    closes: "Closes",
    "full-time": "Full-time",
    "part-time": "Part-time",
    contract: "Contract",
    internship: "Internship",
  },
  transform({ summary, sections }, attributes, context) {
    const { title, department, location, type, salary, applyUrl, posted, closes, company } = attributes;
    const { words, config, render } = context;
    const [from, until] = [posted, closes].map((text) => dateAttribute(text, context));
    const shown = (date: Moment | undefined): string | undefined => date?.day && formatDay(date.day, langOf(context));
    const level = Math.max(2, (sections[0]?.heading?.attributes.level ?? 2) - 1);
    const description = render(summary);
    const parts = sections.map(({ heading, name, body }) => {
      const [label] = render(heading);
      if (isElement(label) && headingLevel(label) <= level) label.name = `h${level + 1}`;
      return h("div", { ref: "section", "data-section": Object.hasOwn(SECTIONS, name) && name }, label, render(body));
    });
    const textOfSection = (known: keyof typeof SECTIONS): string =>
      sections.filter(({ name }) => name === known).map(({ body }) => plainText(body).replaceAll("\n", "; ")).join(
        "; ",
      );
    const places = location?.split(/\s*(?:[/;|]|\bor\b)\s*/).filter(Boolean) ?? [];
    const isRemote = (place: string): boolean => /\bremote\b/i.test(place);
    const team = [company, department].filter(Boolean).join(" · ");

    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerNamed(context, "job", title, { department, location }) },
      schema: {
        "@type": "JobPosting",
        title,
        description: plainText([...summary, ...sections.flatMap(({ heading, body }) => [heading, ...body])]),
        datePosted: from?.day ?? from?.iso,
        validThrough: until?.iso,
        employmentType: EMPLOYMENT[type],
        employmentUnit: { "@type": "Organization", name: department },
        hiringOrganization: { "@type": "Organization", name: company ?? config.siteName },
        jobLocation: places.filter((place) => !isRemote(place)).map((address) => ({ "@type": "Place", address })),
        jobLocationType: places.some(isRemote) ? "TELECOMMUTE" : undefined,
        baseSalary: salary ? salarySchema(salary, context) : undefined,
        responsibilities: textOfSection("responsibilities"),
        qualifications: textOfSection("requirements"),
        skills: textOfSection("preferred"),
        jobBenefits: textOfSection("benefits"),
        url: applyUrl?.startsWith("mailto:") ? undefined : applyUrl,
      } satisfies JobPosting,
      children: [
        h(
          "div",
          { ref: "header" },
          h("div", {}, team && h("p", { ref: "department" }, team), h(`h${level}`, { ref: "title" }, title)),
          applyUrl && h("a", { ref: "apply", class: "rf-button rf-button--primary", href: applyUrl }, words.apply),
        ),
        facts([
          [words.location, location],
          [words.type, words[type]],
          [words.salary, salary],
          [words.posted, shown(from) ?? posted],
          [words.closes, shown(until) ?? closes],
        ]),
        description.length > 0 && h("div", { ref: "description" }, description),
        parts.length > 0 && h("div", { ref: "sections" }, parts),
      ],
    });
  },
  identity: { modifiers: { type: {} } },
  schemaOrg: {
    JobPosting: ["title", "description", "datePosted", "hiringOrganization", "jobLocation|jobLocationType"],
  },
  uses: [factsPart],
  css,
  authoringHints:
    "Search engines are given the sections named Responsibilities, Requirements, Nice to have and Benefits.",
  examples: [{
    source:
      `{% job title="Lighthouse keeper" company="Example Coastal Trust" department="Operations" location="Skerry Point" salary="£31k–£36k" posted="2030-04-28" applyUrl="https://example.com/apply" %}
Keep the light burning and the visitors dry, on a rock two miles out.

## Responsibilities

- Tend the lamp and the fog signal
- Log the weather four times a day

## Requirements

- A head for heights
- A small-boat licence

## Benefits

- A cottage with a view on all sides
{% /job %}`,
  }],
});
