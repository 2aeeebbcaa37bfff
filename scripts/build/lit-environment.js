// What the classic script's copy of Lit gets in place of the page's globals. See `private-lit.mjs`.
import { oncePerPage } from '#lib/dom/release.js';

/** Lit writes its versions and its metadata here, and finds no `trustedTypes`. */
export const litGlobal = { ShadowRoot, metadata: Symbol() };

/** A page allows the name once, and may have two copies of our Lit: a board's own, and that of the shared chunks. */
const pagePolicy = () =>
  oncePerPage('policy', () => globalThis.trustedTypes?.createPolicy('lit-html', { createHTML: (text) => text }));

/** Chrome 105 to 118 has an earlier `setHTML`, which drops the comments that Lit needs. */
const hasStandardSetHtml = (element) => !!element.setHTML && !!globalThis.Sanitizer?.prototype.get;

/**
 * Parses one of our own templates. A page that allows one Trusted Types policy named `lit-html` may need it for
 * its own Lit, so `setHTML`, which needs no policy, comes first.
 */
export function fillTemplate(template, html) {
  if (hasStandardSetHtml(template)) return template.setHTML(html, { sanitizer: { comments: true } });
  template.innerHTML = pagePolicy()?.createHTML(html) ?? html;
}
