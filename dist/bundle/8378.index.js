export const id = 8378;
export const ids = [8378];
export const modules = {

/***/ 8378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connect: () => (/* binding */ connect)
/* harmony export */ });
/* harmony import */ var _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1185);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6843);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7627);



const tokens = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().optional().catch(undefined);
const answer = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    content: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), text: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() })),
    stop_reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    usage: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ input_tokens: tokens, output_tokens: tokens }).nullish(),
});
const ENDINGS = new Map([
    ['refusal', 'refused'],
    ['max_tokens', 'cut-off'],
    ['model_context_window_exceeded', 'cut-off'],
]);
function connect(settings) {
    const client = new _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_1__/* .Anthropic */ .N({
        ...(0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .clientOptions */ .s)(settings, (key) => ['x-api-key', key]),
        // The SDK adds `/v1` itself, while OpenAI's expects it in the URL. People mix the two up.
        baseURL: settings.baseUrl.replace(/\/v1$/, ''),
        openTelemetry: false,
    });
    return {
        async complete({ system, messages, schema }, signal) {
            const { content, stop_reason, usage } = answer.parse(await client.messages.create({
                model: settings.model,
                max_tokens: settings.replyTokens,
                system,
                messages,
                output_config: { format: { type: 'json_schema', schema } },
            }, { signal }));
            return {
                text: content.map(({ type, text = '' }) => (type === 'text' ? text : '')).join(''),
                ending: ENDINGS.get(stop_reason) ?? 'complete',
                inputTokens: usage?.input_tokens,
                outputTokens: usage?.output_tokens,
            };
        },
    };
}


/***/ })

};
