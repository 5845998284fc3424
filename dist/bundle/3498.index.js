export const id = 3498;
export const ids = [3498];
export const modules = {

/***/ 3498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connect: () => (/* binding */ connect)
/* harmony export */ });
/* harmony import */ var openai__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3674);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6843);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9171);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7627);




const tokens = zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nonnegative().optional().catch(undefined);
const choice = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ content: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish(), refusal: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish() }).optional(),
    finish_reason: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish(),
});
const answer = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    choices: zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([choice], zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()),
    usage: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ prompt_tokens: tokens, completion_tokens: tokens }).nullish(),
});
function connect(settings) {
    const client = new openai__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .Ay((0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .clientOptions */ .s)(settings, (key) => ['authorization', `Bearer ${key}`]));
    // OpenAI's newer models refuse the old name and say so. Ollama ignores the new one in silence.
    let limitName = settings.isUsualUrl ? 'max_completion_tokens' : 'max_tokens';
    return {
        async complete({ system, messages, schema }, signal) {
            const sentName = limitName;
            try {
                const reply = await client.chat.completions.create({
                    model: settings.model,
                    [sentName]: settings.replyTokens,
                    messages: [{ role: 'system', content: system }, ...messages],
                    response_format: { type: 'json_schema', json_schema: { name: 'draft', strict: true, schema } },
                }, { signal });
                return completionOf(answer.parse(reply));
            }
            catch (error) {
                if (!(error instanceof openai__WEBPACK_IMPORTED_MODULE_0__/* ["default"].BadRequestError */ .Ay.BadRequestError))
                    throw error;
                // Azure filters a prompt with a 400.
                if (error.code === 'content_filter')
                    return { text: '', ending: 'refused', inputTokens: 0, outputTokens: 0 };
                if (sentName !== 'max_tokens' || !error.message.includes('max_completion_tokens'))
                    throw error;
                limitName = 'max_completion_tokens';
                throw new _model_js__WEBPACK_IMPORTED_MODULE_3__/* .RewordedError */ .v(error.message);
            }
        },
    };
}
function completionOf({ choices: [{ message, finish_reason }], usage }) {
    const isRefused = Boolean(message?.refusal) || finish_reason === 'content_filter';
    return {
        text: message?.content ?? '',
        ending: isRefused ? 'refused' : finish_reason === 'length' ? 'cut-off' : 'complete',
        inputTokens: usage?.prompt_tokens,
        outputTokens: usage?.completion_tokens,
    };
}


/***/ })

};
