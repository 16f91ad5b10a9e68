/**
 * The core runes that most sites need, for small bundles. Above all it leaves out `math` and `diagram`, whose libraries
 * are many times the size of the rest.
 * @module
 */
import type { Rune, RunePackage } from "@refrakt/transform";
import { alerts } from "./content/alerts.ts";
import { annotate, note } from "./content/annotate.ts";
import { conversation, conversationMessage } from "./content/conversation.ts";
import { embed } from "./content/embed.ts";
import { figure } from "./content/figure.ts";
import { hint } from "./content/hint.ts";
import { icon } from "./content/icon.ts";
import { mediatext } from "./content/mediatext.ts";
import { pullquote } from "./content/pullquote.ts";
import { reveal, revealStep } from "./content/reveal.ts";
import { sidenote } from "./content/sidenote.ts";
import { stat } from "./content/stat.ts";
import { textblock } from "./content/textblock.ts";
import { xref } from "./content/xref.ts";
import { budgetCategory, budgetLineItem } from "./data/budget-items.ts";
import { budget } from "./data/budget.ts";
import { chart } from "./data/chart.ts";
import { codegroup } from "./data/codegroup.ts";
import { compare } from "./data/compare.ts";
import { datatable } from "./data/datatable.ts";
import { diff } from "./data/diff.ts";
import { formField } from "./data/form-field.ts";
import { form } from "./data/form.ts";
import { sandbox } from "./data/sandbox.ts";
import { accordion, accordionItem } from "./layout/accordion.ts";
import { bg } from "./layout/bg.ts";
import { details } from "./layout/details.ts";
import { gallery } from "./layout/gallery.ts";
import { grid } from "./layout/grid.ts";
import { juxtapose } from "./layout/juxtapose.ts";
import { showcase } from "./layout/showcase.ts";
import { tab, tabs } from "./layout/tabs.ts";
import { tint } from "./layout/tint.ts";
import { writeFeeds } from "./site/blog-feed.ts";
import { blogPages } from "./site/blog-pages.ts";
import { dressPost, registerPosts } from "./site/blog-post.ts";
import { blog } from "./site/blog.ts";
import { breadcrumb } from "./site/breadcrumb.ts";
import { layout, region } from "./site/layout.ts";
import { nav } from "./site/nav.ts";
import { toc } from "./site/toc.ts";

/** Prose, structure, navigation, data and code. */
export const core: RunePackage & { runes: readonly Rune[] } = {
  name: "core",
  displayName: "Core",
  description: "Prose, structure, navigation, data and code.",
  nodes: { blockquote: alerts },
  pipeline: { pages: blogPages, aggregate: registerPosts, postProcess: dressPost, files: writeFeeds },
  runes: [
    // Content
    hint,
    icon,
    xref,
    figure,
    sidenote,
    annotate,
    note,
    pullquote,
    textblock,
    mediatext,
    conversation,
    conversationMessage,
    reveal,
    revealStep,
    embed,
    stat,

    // Layout
    accordion,
    accordionItem,
    tabs,
    tab,
    grid,
    showcase,
    details,
    gallery,
    juxtapose,
    tint,
    bg,

    // Code and data
    codegroup,
    compare,
    diff,
    datatable,
    chart,
    budget,
    budgetCategory,
    budgetLineItem,
    sandbox,
    form,
    formField,

    // Site
    breadcrumb,
    layout,
    region,
    nav,
    toc,
    blog,
  ],
};
