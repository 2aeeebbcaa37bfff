import { fileURLToPath } from 'node:url';

const ENVIRONMENT = JSON.stringify(fileURLToPath(new URL('lit-environment.js', import.meta.url)));
const LIT_MODULE = /node_modules[\\/](lit-html|lit-element|@lit[\\/]reactive-element)[\\/]/;

const REWRITES = [
  [/\bglobalThis\b/g, 'litGlobal'],
  [/(?<![.\w])litPropertyMetadata\b/g, 'litGlobal.litPropertyMetadata'],
  [/\bSymbol\.metadata\b/g, 'litGlobal.metadata'],
  [/\b(\w+)\.innerHTML=(\w+)/g, 'fillTemplate($1,$2)'],
];

/**
 * Keeps the bundled Lit to itself: it adds no global, and leaves Trusted Types to a Lit of the page's own.
 * The build fails if a release of Lit no longer has what one of the rewrites looks for.
 */
export function privateLit() {
  const unused = new Set(REWRITES);
  return {
    name: 'private-lit',
    transform(code, id) {
      if (!LIT_MODULE.test(id)) return null;
      let rewritten = code;
      for (const rewrite of REWRITES) {
        const before = rewritten;
        rewritten = before.replace(...rewrite);
        if (rewritten !== before) unused.delete(rewrite);
      }
      return rewritten === code ? null : `import { fillTemplate, litGlobal } from ${ENVIRONMENT};\n${rewritten}`;
    },
    buildEnd(error) {
      if (error || !unused.size) return;
      const patterns = [...unused].map(([pattern]) => pattern).join(' and ');
      this.error(`Nothing in Lit matches ${patterns} any more. Bring scripts/build/private-lit.mjs up to date.`);
    },
  };
}
