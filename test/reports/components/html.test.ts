import { expect, test } from "vitest";
import { embeddedJson, html } from "../../../reports/components/html.js";

test("values are escaped, and markup made by the template is not escaped again", () => {
  const inner = html`<b title="${`"'`}">${"<i>&"}</b>`;
  expect(html`${[inner, null, false, 0]}`.markup).toBe('<b title="&quot;&#39;">&lt;i&gt;&amp;</b>0');
});

test("characters that XML forbids, or that reverse the text after them, are replaced", () => {
  expect(html`${"a\u0000b\u202ec\ud800d\ne"}`.markup).toBe("a\ufffdb\ufffdc\ufffdd e");
});

test("embedded JSON cannot close its element, and reads back the same", () => {
  const value = ["</script><!--", "a & b"];
  const [, json] = /^<script type="application\/json">([^<>]*)<\/script>$/.exec(embeddedJson(value).markup);
  expect(JSON.parse(json)).toEqual(value);
});
