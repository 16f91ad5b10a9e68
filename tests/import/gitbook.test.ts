import { assertEquals, assertStringIncludes } from "@std/assert";
import { imported, md, SVG } from "./support.ts";

const BOIL = md`
# Boil

## 1. Fill & heat

### Lid <a href="#cover" id="cover"></a>

{% hint style="success" %}
It holds $$2^n$$ cups. See [README.md](../README.md "mention").
{% endhint %}

{% stepper %}
{% step %}
### Fill

{% code title="fill.sh" lineNumbers="true" %}
'''sh
fill
'''
{% endcode %}
{% endstep %}
{% endstepper %}

{% embed url="https://www.youtube.com/watch?v=aqz-KE-bpKQ" %}

{% content-ref url="../README.md" %}
[README.md](../README.md)
{% endcontent-ref %}

<figure><img src="../.gitbook/assets/cup (1).svg" alt=""><figcaption></figcaption></figure>

{% include "../.gitbook/includes/care.md" %}

{% swagger method="get" path="/boil" %}
Starts it.
{% endswagger %}
`;

const CARDS =
  '<table data-view="cards"><thead><tr><th></th><th data-hidden data-card-target></th></tr></thead><tbody><tr><td><strong>Boil</strong></td><td><a href="use/boil.md">boil.md</a></td></tr></tbody></table>';

Deno.test("a GitBook space comes across", async () => {
  const { project, html, target, sidebar, notes } = await imported({
    ".gitbook.yaml": "root: ./docs/\nredirects:\n  old/heat: use/boil.md\n",
    "docs/SUMMARY.md":
      "# Table of contents\n\n* [Kettle](README.md)\n\n## Daily use\n\n* [Boil](use/boil.md)\n* [Hidden](use/hidden.md)\n",
    "docs/README.md":
      `# Kettle\n\n${CARDS}\n\n{% tabs %}\n{% tab title="Gas" %}\nLight it.\n{% endtab %}\n{% endtabs %}\n`,
    "docs/use/boil.md": BOIL,
    "docs/use/hidden.md": "---\nhidden: true\n---\n# Hidden\n",
    "docs/.gitbook/assets/cup (1).svg": SVG,
    "docs/.gitbook/includes/care.md": "---\ntitle: Care\n---\nDry it.\n",
  });
  assertEquals(
    project["content/use/boil.md"],
    md`
# Boil

## 1. Fill & heat {% id="id-1.-fill-and-heat" %}

### Lid {% #cover %}

{% hint type="check" title="Success" %}
It holds {% math %}2^n{% /math %} cups. See [Kettle](../README.md).
{% /hint %}

{% steps %}
{% step %}
### Fill

'''sh title="fill.sh" linenumbers
fill
'''
{% /step %}
{% /steps %}

{% embed url="https://www.youtube.com/watch?v=aqz-KE-bpKQ" /%}

{% card href="../README.md" %}
**Kettle**
{% /card %}

<figure><img src="/assets/cup%20(1).svg" alt=""></figure>

{% partial file="care.md" /%}

{% swagger method="get" path="/boil" %}
Starts it.
{% /swagger %}
`,
  );
  assertStringIncludes(project["content/README.md"], '{% card href="use/boil.md" %}\n**Boil**\n{% /card %}');
  assertStringIncludes(
    project["content/README.md"],
    '{% tabs %}\n{% tab name="Gas" %}\nLight it.\n{% /tab %}\n{% /tabs %}',
  );
  assertStringIncludes(html("/use/boil"), "path: /boil");
  assertEquals(sidebar("/use/hidden"), ["/", "/use/boil/"]);
  assertEquals([target("/old/heat"), target("/daily-use/boil")], ["/use/boil/", "/use/boil/"]);
  assertEquals(notes, ["docs/use/boil.md:33 component"]);
});
