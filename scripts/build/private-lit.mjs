import { fileURLToPath } from 'node:url';

const ENVIRONMENT = JSON.stringify(fileURLToPath(new URL('lit-environment.js', import.meta.url)));
const LIT_MODULE = /node_modules[\\/](lit-html|lit-element|@lit[\\/]reactive-element)[\\/]/;

/** test/pages/hosts/ fails if a release of Lit gets past these. */
const REWRITES = [
  [/\bglobalThis\b/g, 'litGlobal'],
  [/(?<![.\w])litPropertyMetadata\b/g, 'litGlobal.litPropertyMetadata'],
  [/\bSymbol\.metadata\b/g, 'litGlobal.metadata'],
  [/\b(\w+)\.innerHTML=(\w+)/g, 'fillTemplate($1,$2)'],
];

/** Keeps the bundled Lit to itself: it adds no global, and leaves Trusted Types to a Lit of the page's own. */
export const privateLit = () => ({
  name: 'private-lit',
  transform(code, id) {
    if (!LIT_MODULE.test(id)) return null;
    const rewritten = REWRITES.reduce((text, rewrite) => text.replace(...rewrite), code);
    return rewritten === code ? null : `import { fillTemplate, litGlobal } from ${ENVIRONMENT};\n${rewritten}`;
  },
});
