export const id = 4866;
export const ids = [4866];
export const modules = {

/***/ 3631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ WHOLE_FILE),
/* harmony export */   P: () => (/* binding */ Outcome)
/* harmony export */ });
/** Collects what one check found and what it could not decide. */
class Outcome {
    observations = [];
    notChecked = new Map();
    /** Said once for the whole run. */
    notes = new Set();
    checked = 0;
    /** Set when the check could not apply at all. */
    isSkipped = false;
    report(observation) {
        this.observations.push(observation);
    }
    /** `reason` is a short plural noun phrase, such as "routes made by a plugin". */
    leaveUnchecked(reason, count = 1) {
        this.notChecked.set(reason, (this.notChecked.get(reason) ?? 0) + count);
    }
}
/** The span for a finding about a whole file. */
const WHOLE_FILE = { start: 0, end: 0 };


/***/ }),

/***/ 9472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kind: () => (/* binding */ kind)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6843);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(131);
/* harmony import */ var _pages_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6146);
/* harmony import */ var _text_located_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1145);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_time_limit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2048);
/* harmony import */ var _kind_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3631);







const WARNING_SIGNS = [
    String.raw `^#{1,6} .{0,200}\b(security|safety|warnings?|caution|risks?|threats?)\b`,
    String.raw `(?:::|!!!|\?\?\?\+?|\[!|\*\*|^[> ]{0,20}(?=[a-z]+:)) ?(warning|caution|danger|security)`,
    String.raw `<(Warning|Danger)\b|\btype=["'{]{1,2}(warn|error|danger|caution)`,
];
const options = {
    sections: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).default([]).describe('Headings that the page must have, at any level.'),
    ordered: _config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX.default(true).describe('Whether they must come in that order.'),
    max_lines: zod__WEBPACK_IMPORTED_MODULE_6__/* .int */ .Whr().positive().optional().describe('The most lines that the page may have.'),
    front_matter: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).default([]).describe('Keys that must have a value. `a.b` names a nested key.'),
    security: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closed */ .$h)({
        topics: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq).default([]).describe('Words in the name or title of a page that call for a warning.'),
        signs: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .regularExpression */ .t0).default(WARNING_SIGNS).describe('What counts as a warning or its section.'),
    }).prefault({}),
};
const kind = {
    options,
    inspect({ project, pages, options: settings }, outcome) {
        for (const page of pages) {
            const headings = project.page(page)?.headings;
            if (!headings)
                continue;
            outcome.checked += 1;
            const faults = [
                ...sectionFaults(headings, settings),
                ...lengthFaults(project, page, settings),
                ...frontMatterFaults(project, page, settings),
                ...securityFaults(project, page, headings, settings),
            ];
            for (const fault of faults)
                outcome.report({ span: _kind_js__WEBPACK_IMPORTED_MODULE_5__/* .WHOLE_FILE */ .J, ...fault, file: page });
        }
    },
};
/** Letters and digits in lower case, with a space around each word, and without a custom id. */
function wordsOf(title) {
    const words = title.replace(/[{[]\s?#[^\s{}[\]]+\s?[}\]]|\[!?toc\]/g, '').match(/[\p{L}\p{N}]+/gu);
    return ` ${(words ?? []).join(' ').toLowerCase()} `;
}
function* sectionFaults(headings, { sections, ordered }) {
    let previous;
    for (const title of sections) {
        const matching = headings.filter((heading) => wordsOf(heading.text) === wordsOf(title));
        const inPlace = matching.find(({ span }) => span.start > (previous?.heading.span.start ?? -1));
        if (inPlace)
            previous = { title, heading: inPlace };
        else if (!matching[0])
            yield { rule: 'missing-section', subject: title, message: 'The page has no `{subject}` section.' };
        else if (ordered) {
            const message = 'The `{subject}` section belongs after `{previous}`.';
            yield {
                rule: 'section-order',
                subject: title,
                span: matching[0].span,
                message,
                values: { previous: previous?.title },
            };
        }
    }
}
function* lengthFaults(project, page, { max_lines: budget }) {
    if (budget === undefined)
        return;
    const lines = project.files.lines(page);
    const count = lines.count - (lines.line(lines.count) === '' ? 1 : 0);
    if (count <= budget)
        return;
    const message = 'The page has {count} lines, and may have {subject}.';
    yield { rule: 'too-long', subject: String(budget), span: lines.spanOf(budget + 1), message, values: { count } };
}
function* frontMatterFaults(project, page, { front_matter: keys }) {
    for (const key of keys) {
        const data = (0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readFrontMatter */ .Xz)(project.files, page);
        const value = (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(data, key) ?? (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .valueAt */ .fK)(data, ...key.split('.'));
        if (value && (value.type !== 'scalar' || (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .stringAt */ .bX)(value)))
            continue;
        yield { rule: 'missing-front-matter', subject: key, message: 'The front matter has no `{subject}`.' };
    }
}
function* securityFaults(project, page, headings, { security }) {
    if (security.topics.length === 0)
        return;
    const name = /^(index|readme)\./i.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(page)) ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(page)) : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(page);
    const title = (0,_text_located_js__WEBPACK_IMPORTED_MODULE_2__/* .stringAt */ .bX)((0,_pages_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readFrontMatter */ .Xz)(project.files, page), 'title') ?? headings.find(({ depth }) => depth === 1)?.text;
    const about = wordsOf(name) + wordsOf(title ?? '');
    const topic = security.topics.find((candidate) => about.includes(wordsOf(candidate).trimEnd()));
    if (topic === undefined)
        return;
    const hasSign = () => security.signs.some((sign) => new RegExp(sign, 'im').test(project.text(page)));
    if ((0,_text_time_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .withinTimeLimit */ .A0)(page, hasSign))
        return;
    const message = 'The page is about {topic}, and has no warning or security section.';
    const values = { topic: wordsOf(topic).trim(), style: project.config.slice?.security.warning_style };
    yield { rule: 'missing-security-section', subject: topic, message, values };
}


/***/ }),

/***/ 1869:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ toString)
/* harmony export */ });
/**
 * @typedef {import('mdast').Nodes} Nodes
 *
 * @typedef Options
 *   Configuration (optional).
 * @property {boolean | null | undefined} [includeImageAlt=true]
 *   Whether to use `alt` for `image`s (default: `true`).
 * @property {boolean | null | undefined} [includeHtml=true]
 *   Whether to use `value` of HTML (default: `true`).
 */

/** @type {Options} */
const emptyOptions = {}

/**
 * Get the text content of a node or list of nodes.
 *
 * Prefers the node’s plain-text fields, otherwise serializes its children,
 * and if the given value is an array, serialize the nodes in it.
 *
 * @param {unknown} [value]
 *   Thing to serialize, typically `Node`.
 * @param {Options | null | undefined} [options]
 *   Configuration (optional).
 * @returns {string}
 *   Serialized `value`.
 */
function toString(value, options) {
  const settings = options || emptyOptions
  const includeImageAlt =
    typeof settings.includeImageAlt === 'boolean'
      ? settings.includeImageAlt
      : true
  const includeHtml =
    typeof settings.includeHtml === 'boolean' ? settings.includeHtml : true

  return one(value, includeImageAlt, includeHtml)
}

/**
 * One node or several nodes.
 *
 * @param {unknown} value
 *   Thing to serialize.
 * @param {boolean} includeImageAlt
 *   Include image `alt`s.
 * @param {boolean} includeHtml
 *   Include HTML.
 * @returns {string}
 *   Serialized node.
 */
function one(value, includeImageAlt, includeHtml) {
  if (node(value)) {
    if ('value' in value) {
      return value.type === 'html' && !includeHtml ? '' : value.value
    }

    if (includeImageAlt && 'alt' in value && value.alt) {
      return value.alt
    }

    if ('children' in value) {
      return all(value.children, includeImageAlt, includeHtml)
    }
  }

  if (Array.isArray(value)) {
    return all(value, includeImageAlt, includeHtml)
  }

  return ''
}

/**
 * Serialize a list of nodes.
 *
 * @param {Array<unknown>} values
 *   Thing to serialize.
 * @param {boolean} includeImageAlt
 *   Include image `alt`s.
 * @param {boolean} includeHtml
 *   Include HTML.
 * @returns {string}
 *   Serialized nodes.
 */
function all(values, includeImageAlt, includeHtml) {
  /** @type {Array<string>} */
  const result = []
  let index = -1

  while (++index < values.length) {
    result[index] = one(values[index], includeImageAlt, includeHtml)
  }

  return result.join('')
}

/**
 * Check if `value` looks like a node.
 *
 * @param {unknown} value
 *   Thing.
 * @returns {value is Nodes}
 *   Whether `value` is a node.
 */
function node(value) {
  return Boolean(value && typeof value === 'object')
}


/***/ })

};
