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

{% swagger src="kettle.yaml" path="/boil" %}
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

{% swagger src="kettle.yaml" path="/boil" %}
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

Deno.test("an endpoint in either of GitBook's forms becomes the api rune", async () => {
  const { project, notes } = await imported({
    ".gitbook.yaml": "root: ./",
    "SUMMARY.md": "* [New](README.md)\n* [Old](old.md)\n",
    "README.md": md`
{% swagger method="post" path="/pots/:id" baseUrl="https://example.com" summary="Fill a pot" %}
{% swagger-description %}
Adds water.
{% endswagger-description %}

{% swagger-parameter in="path" name="id" type="string" required="true" %}
Its number,
or a | name
{% endswagger-parameter %}

{% swagger-parameter in="body" name="cups" %}

{% endswagger-parameter %}

{% swagger-response status="200: OK" description="It is full" %}
'''json
{}
'''
{% endswagger-response %}
{% endswagger %}
`,
    "old.md": md`
{% api-method method="get" host="https://example.com" path="/pots" %}
{% api-method-summary %}
List pots
{% endapi-method-summary %}

{% api-method-spec %}
{% api-method-request %}
{% api-method-query-parameters %}
{% api-method-parameter name="per\_page" type="integer" required=true %}
How many
{% endapi-method-parameter %}
{% endapi-method-query-parameters %}
{% endapi-method-request %}

{% api-method-response %}
{% api-method-response-example httpCode=404 %}
{% api-method-response-example-description %}
None yet.
{% endapi-method-response-example-description %}
{% endapi-method-response-example %}
{% endapi-method-response %}
{% endapi-method-spec %}
{% endapi-method %}
`,
  });
  assertStringIncludes(
    project["content/README.md"],
    md`
{% api method="POST" path="https://example.com/pots/:id" %}
### Fill a pot

Adds water.

| Path parameter | Type | Required | Description |
| --- | --- | --- | --- |
| ´id´ | string | yes | Its number, or a \| name |

| Body parameter | Type | Required | Description |
| --- | --- | --- | --- |
| ´cups´ |  | no |  |

**200: OK** It is full

'''json
{}
'''
{% /api %}`,
  );
  assertStringIncludes(
    project["content/old.md"],
    md`
{% api method="GET" path="https://example.com/pots" %}
### List pots

| Query parameter | Type | Required | Description |
| --- | --- | --- | --- |
| ´per_page´ | integer | yes | How many |

**404**

None yet.
{% /api %}`,
  );
  assertEquals(notes, []);
});
