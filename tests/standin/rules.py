"""What Telegram refuses in a request, whatever the state of the chat."""

import io
import json
import re
from html import unescape

from PIL import Image, UnidentifiedImageError


class Refusal(Exception):
    """An error that a correct bot can meet."""

    def __init__(self, description, status=400, **parameters):
        super().__init__(description)
        self.status = status
        self.body = {"ok": False, "error_code": status, "description": description}
        if parameters:
            self.body["parameters"] = parameters


class Violation(Refusal):
    """An error that only a bug explains. It fails the test that caused it."""


def require(condition, description):
    if not condition:
        raise Violation(f"Bad Request: {description}")


_SEND = "chat_id* message_thread_id parse_mode disable_notification reply_parameters reply_markup"
_EDIT = "chat_id message_id inline_message_id reply_markup"
# Each method's fields; a star marks those it requires.
FIELDS = {
    "getMe": "",
    "getUpdates": "offset limit timeout allowed_updates",
    "setWebhook": "url* max_connections allowed_updates drop_pending_updates secret_token",
    "deleteWebhook": "drop_pending_updates",
    "setMyCommands": "commands* scope language_code",
    "setMyDescription": "description language_code",
    "setMyShortDescription": "short_description language_code",
    "getChatMember": "chat_id* user_id*",
    "sendChatAction": "chat_id* message_thread_id action*",
    "sendMessage": f"{_SEND} text* link_preview_options",
    "sendPhoto": f"{_SEND} photo* caption",
    "sendDocument": f"{_SEND} document* caption",
    "editMessageText": f"{_EDIT} text* parse_mode link_preview_options",
    "editMessageCaption": f"{_EDIT} caption parse_mode",
    "editMessageMedia": f"{_EDIT} media*",
    "editMessageReplyMarkup": _EDIT,
    "deleteMessage": "chat_id* message_id*",
    "answerCallbackQuery": "callback_query_id* text show_alert url cache_time",
    "answerInlineQuery": "inline_query_id* results* cache_time is_personal next_offset button",
    "answerGuestQuery": "guest_query_id* result*",
}
_JSON_FIELDS = re.compile(
    r"chat_id|user_id|message_(thread_)?id|offset|limit|timeout|allowed_updates|commands|scope"
    r"|reply_\w+|link_preview_options|media|results?|button|show_alert|is_personal|cache_time"
)
_TAGS = re.compile(r"b|strong|i|em|u|ins|s|strike|del|a|code|pre|blockquote|tg-spoiler")
_ACTIONS = {"url", "callback_data", "switch_inline_query", "switch_inline_query_current_chat"}


def decoded(method, form):
    if method not in FIELDS:
        raise Violation("Not Found", 404)
    known = FIELDS[method].split()
    for field in known:
        require(not field.endswith("*") or field[:-1] in form, f"{field[:-1]} is required")
    fields = {}
    for name, value in form.items():
        is_text = isinstance(value, str)
        require(not is_text or name in known or f"{name}*" in known, f"unknown field {name}")
        fields[name] = json.loads(value) if is_text and _JSON_FIELDS.fullmatch(name) else value
    return fields


def visible(html, parse_mode, *, caption=False):
    """The text after its markup, which must be valid and within the limit."""
    require(parse_mode in (None, "HTML"), "unsupported parse_mode")
    text = _without_markup(html) if parse_mode else html
    require(caption or text.strip(), "message text is empty")
    require(not re.search("[\ud800-\udfff]", text), "text must be encoded in UTF-8")
    require(
        len(text) <= (1024 if caption else 4096),
        "message caption is too long" if caption else "message is too long",
    )
    return text.strip()


def _without_markup(html):
    open_tags, pieces = [], re.split(r"<(/?)([\w-]+)((?:\s[^<>]*)?)>", html)
    for slash, name, attributes in zip(pieces[1::4], pieces[2::4], pieces[3::4], strict=True):
        require(_TAGS.fullmatch(name), f'can\'t parse entities: Unsupported start tag "{name}"')
        if slash:
            require(
                open_tags and open_tags.pop() == name, "can't parse entities: Unmatched end tag"
            )
        else:
            require(name != "a" or "href=" in attributes, "can't parse entities: Empty link")
            open_tags.append(name)
    require(not open_tags, "can't parse entities: Can't find end tag")
    text = "".join(pieces[::4])
    stray = re.search(r"[<>]|&(?!(?:lt|gt|amp|quot|#\d+|#x[0-9a-fA-F]+);)", text)
    require(not stray, "can't parse entities: a character is not escaped")
    return unescape(text)


def keyboard(markup, *, inline_only=False):
    """The inline keyboard that the message will carry, if any."""
    if markup is None or "inline_keyboard" not in markup:
        require(markup is None or not inline_only, "inline keyboard expected")
        return None
    rows = markup["inline_keyboard"]
    require(sum(map(len, rows)) <= 100 and all(len(row) <= 8 for row in rows), "too many buttons")
    for button in (button for row in rows for button in row):
        require(button.get("text"), "button text is empty")
        require(len(_ACTIONS & button.keys()) == 1, "a button needs exactly one action")
        require(1 <= len(button.get("callback_data", "-").encode()) <= 64, "BUTTON_DATA_INVALID")
        require(len(button.get("switch_inline_query", "")) <= 256, "BUTTON_QUERY_TOO_LONG")
        if "url" in button:
            require(re.match(r"(https?|tg)://\S+$", button["url"]), "BUTTON_URL_INVALID")
            if start := re.match(r"https://t\.me/\w+\?start=(.*)", button["url"]):
                start_parameter(start[1])
    return markup if rows else None


def start_parameter(payload):
    require(re.fullmatch(r"[A-Za-z0-9_-]{1,64}", payload), "START_PARAM_INVALID")


def photo_size(content):
    try:
        width, height = Image.open(io.BytesIO(content)).size
    except UnidentifiedImageError:
        raise Violation("Bad Request: IMAGE_PROCESS_FAILED") from None
    fits = width + height <= 10_000 and max(width, height) <= 20 * min(width, height)
    require(fits and len(content) <= 10 * 2**20, "PHOTO_INVALID_DIMENSIONS")
    return width, height


def inline_results(results):
    require(len(results) <= 50, "RESULTS_TOO_MUCH")
    require(len({result["id"] for result in results}) == len(results), "RESULT_ID_DUPLICATE")
    for result in results:
        require(result["type"] == "article", "the stand-in knows only articles")
        require(1 <= len(result["id"].encode()) <= 64, "RESULT_ID_INVALID")
        require(result.get("title"), "ARTICLE_TITLE_EMPTY")
        content = result["input_message_content"]
        visible(content["message_text"], content.get("parse_mode"))
        keyboard(result.get("reply_markup"), inline_only=True)


def commands(menu):
    require(len(menu) <= 100, "BOT_COMMANDS_TOO_MUCH")
    for entry in menu:
        require(re.fullmatch(r"[a-z0-9_]{1,32}", entry["command"]), "BOT_COMMAND_INVALID")
        require(1 <= len(entry["description"]) <= 256, "BOT_COMMAND_DESCRIPTION_INVALID")
