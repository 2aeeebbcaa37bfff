// A script that a page names in a tag is read in that page's encoding, and an optimising plugin may minify it again.
// The minifiers of Autoptimize (JSMin) and WP Rocket (Minify) don't parse: they guess where strings and regular
// expressions are, and drop the white space outside them. So we write only what they guess right.
import { parse } from 'acorn';

/** JSMin turns a raw tab into a space, even in a string. */
const UNPRINTABLE = /[^\n -~]/g;
/** They take these for white space, or for the start of a string or a comment. */
const RISKY_IN_PATTERN = /[^!-~]|["'`/]/;
const KNOWN_FLAGS = /^[gimuy]*$/;
const KNOWN_BEFORE_PATTERN = /[(,=:[!&|{;]/;
const KNOWN_AFTER_PATTERN = /[.,;)}]/;
/** After these, one or the other takes a slash for the start of a pattern. */
const LOOKS_LIKE_OPERATOR = /([+}-]|do|in|new|else|case|throw|yield|delete|return|typeof)$/;

/** Every node of a script's syntax tree. */
function nodesOf(code) {
  const nodes = [];
  function collect(value) {
    if (Array.isArray(value)) return value.forEach(collect);
    if (!value?.type) return;
    nodes.push(value);
    for (const key in value) collect(value[key]);
  }
  collect(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }));
  return nodes;
}

const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A risky character may have a backslash already, which its new spelling replaces. */
const escapePattern = (pattern) =>
  pattern.replace(/\\?(.)/gs, (written, unit) => (RISKY_IN_PATTERN.test(unit) ? escapeUnit(unit) : written));

function spellPattern({ regex, start, end }, code) {
  const pattern = escapePattern(regex.pattern);
  if (!KNOWN_FLAGS.test(regex.flags)) return `(RegExp(${JSON.stringify(pattern)},"${regex.flags}"))`;
  const literal = `/${pattern}/${regex.flags}`;
  const isExpected = KNOWN_BEFORE_PATTERN.test(code[start - 1]) && KNOWN_AFTER_PATTERN.test(code[end]);
  return isExpected ? literal : `(${literal})`;
}

/** The edits that turn `a${b}c` into "a".concat(b,"c"). They leave the expressions alone, which may have their own. */
function editsOfTemplate({ quasis, expressions }) {
  const isList = (expression) => expression?.type === 'SequenceExpression';
  return quasis.map(({ value, start, end, tail }, index) => {
    const string = JSON.stringify(value.cooked);
    const closing = isList(expressions[index - 1]) ? ')' : '';
    const opening = isList(expressions[index]) ? '(' : '';
    const argument = value.cooked ? `,${string}` : '';
    const text = index ? `${closing}${argument}${tail ? ')' : ','}` : `${string}${tail ? '' : '.concat('}`;
    return { start: start - 1, end: end + (tail ? '`' : '${').length, text: text + opening };
  });
}

/** As the second in `a+ +b`. Older versions of JSMin drop that space. */
const isSecondSign = ({ prefix, start }, code) => prefix && /^([+-]) \1$/.test(code.slice(start - 2, start + 1));

const parenthesesFor = ({ start, end }) => [
  { start, end: start, text: '(' },
  { start: end, end, text: ')' },
];

function editsOf(node, code) {
  if (node.type === 'TaggedTemplateExpression') throw new Error('A tagged template has to be lowered first.');
  if (node.type === 'TemplateLiteral') return editsOfTemplate(node);
  if (isSecondSign(node, code)) return parenthesesFor(node);
  return node.regex ? [{ start: node.start, end: node.end, text: spellPattern(node, code) }] : [];
}

/** The same minified script, with no template literal and nothing but printable ASCII. */
export function respell(code) {
  const edits = nodesOf(code).flatMap((node) => editsOf(node, code));
  let respelt = '';
  let done = 0;
  for (const { start, end, text } of edits.sort((one, other) => one.start - other.start || one.end - other.end)) {
    respelt += code.slice(done, start) + text;
    done = end;
  }
  return (respelt + code.slice(done)).replace(UNPRINTABLE, escapeUnit);
}

const HAZARDS = {
  'a template literal': ({ type }) => type === 'TemplateLiteral',
  'two signs that may be joined': isSecondSign,
  'a regular expression that may be taken for code': (node, code) =>
    node.regex && spellPattern(node, code) !== code.slice(node.start, node.end),
  'a division that may be taken for a regular expression': ({ operator, left }, code) =>
    operator?.startsWith('/') && LOOKS_LIKE_OPERATOR.test(code.slice(left.start, code.indexOf('/', left.end))),
  'an empty statement that may be dropped': ({ type, start, end }, code) =>
    type === 'EmptyStatement' && (code[end] === '}' || code.endsWith('else', start)),
};

/** Throws if an encoding or a minifier might change what a script means. */
export function assertSturdy(code, name) {
  function refuse(hazard, index) {
    const around = code.slice(Math.max(index - 30, 0), index + 30);
    throw new Error(`${name} would not survive every site. It has ${hazard}, in: ${around}`);
  }

  const unprintable = code.search(UNPRINTABLE);
  if (unprintable >= 0) refuse('more than printable ASCII', unprintable);
  const nodes = nodesOf(code);
  for (const [hazard, isThere] of Object.entries(HAZARDS)) {
    const found = nodes.find((node) => isThere(node, code));
    if (found) refuse(hazard, found.start);
  }
}
