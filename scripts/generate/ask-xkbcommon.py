"""Asks libxkbcommon what keys type, so that no rule of xkb or Compose is written a second time.

Python, because it can call a C library with nothing to compile. Reads a JSON request on stdin and answers on stdout;
`xkbcommon.mjs` describes both.
"""

import json
import sys
import unicodedata
from ctypes import CDLL, Structure, byref, c_char_p, c_size_t, c_uint32, c_void_p, create_string_buffer
from functools import cache

SHIFT, CAPS_LOCK, NUM_LOCK, ALT_GR = 0x01, 0x02, 0x10, 0x80
LEVELS = [caps | alt_gr | shift for caps in (0, CAPS_LOCK) for alt_gr in (0, ALT_GR) for shift in (0, SHIFT)]
COMPOSING, COMPOSED = 1, 2
NO_DEFAULT_INCLUDES, NO_ENVIRONMENT_NAMES = 1, 2
LIBRARY = CDLL("libxkbcommon.so.0")


def function(name, result, *arguments):
    call = getattr(LIBRARY, "xkb_" + name)
    call.restype, call.argtypes = result, arguments
    return call


class RuleNames(Structure):
    _fields_ = [(name, c_char_p) for name in ("rules", "model", "layout", "variant", "options")]


new_keymap = function("keymap_new_from_names", c_void_p, c_void_p, c_void_p, c_uint32)
key_by_name = function("keymap_key_by_name", c_uint32, c_void_p, c_char_p)
new_state = function("state_new", c_void_p, c_void_p)
set_modifiers = function("state_update_mask", c_uint32, c_void_p, *[c_uint32] * 6)
keysym_of = function("state_key_get_one_sym", c_uint32, c_void_p, c_uint32)
keysym_name = function("keysym_get_name", c_uint32, c_uint32, c_char_p, c_size_t)
keysym_text = function("keysym_to_utf8", c_uint32, c_uint32, c_char_p, c_size_t)
new_table = function("compose_table_new_from_buffer", c_void_p, c_void_p, c_char_p, c_size_t, c_char_p, c_uint32, c_uint32)
new_composer = function("compose_state_new", c_void_p, c_void_p, c_uint32)
reset = function("compose_state_reset", None, c_void_p)
feed = function("compose_state_feed", c_uint32, c_void_p, c_uint32)
status_of = function("compose_state_get_status", c_uint32, c_void_p)
composed_text = function("compose_state_get_utf8", c_uint32, c_void_p, c_char_p, c_size_t)

# Only the system's data: a developer's own layouts must not reach the output.
context = function("context_new", c_void_p, c_uint32)(NO_DEFAULT_INCLUDES | NO_ENVIRONMENT_NAMES)
function("context_include_path_append", c_uint32, c_void_p, c_char_p)(context, b"/usr/share/X11/xkb")
function("context_set_log_level", None, c_void_p, c_uint32)(context, 10)


def read(call, subject):
    buffer = create_string_buffer(64)
    call(subject, buffer, len(buffer))
    return buffer.value.decode(errors="ignore")


@cache
def composer_for(locale):
    with open(f"/usr/share/X11/locale/{locale}.UTF-8/Compose", "rb") as file:
        rules = file.read()
    return new_composer(new_table(context, rules, len(rules), b"C", 1, 0), 0)


@cache
def compose(locale, keysyms):
    """The text that a sequence types, True if it waits for more, or None."""
    composer = composer_for(locale)
    reset(composer)
    for keysym in keysyms:
        feed(composer, keysym)
    status = status_of(composer)
    return read(composed_text, composer) if status == COMPOSED else status == COMPOSING or None


@cache
def describe(locale, keysym):
    name = read(keysym_name, keysym)
    alone = compose(locale, (keysym,))
    text = alone if isinstance(alone, str) else read(keysym_text, keysym)
    return {"name": name, "text": text, "dead": name.startswith("dead_") or (alone is True and text != "")}


def sequences(locale, keysyms, prefix):
    for keysym in keysyms:
        result = compose(locale, (*prefix, keysym))
        if result is True and describe(locale, keysym)["dead"]:
            yield from sequences(locale, keysyms, (*prefix, keysym))
        elif isinstance(result, str) and prefix:
            yield [[read(keysym_name, one) for one in (*prefix, keysym)], result]


def answer(wanted, key_names):
    names = RuleNames(b"evdev", b"pc105", wanted["layout"].encode(), wanted["variant"].encode(), b"")
    keymap = new_keymap(context, byref(names), 0)
    if not keymap:
        sys.exit(f"xkbcommon cannot compile {wanted['layout']}({wanted['variant']})")
    state = new_state(keymap)
    locales = wanted["locales"]

    def press(key, modifiers):
        set_modifiers(state, modifiers | (NUM_LOCK if key.startswith("KP") else 0), 0, 0, 0, 0, 0)
        return keysym_of(state, key_by_name(keymap, key.encode()))

    keys = {key: [press(key, modifiers) for modifiers in LEVELS] for key in key_names}
    keysyms = sorted({keysym for key, levels in keys.items() if not key.startswith("KP") for keysym in levels})
    return {
        "keys": {key: [describe(locales[-1], keysym) for keysym in levels] for key, levels in keys.items()},
        "sequences": [one for locale in locales for one in sequences(locale, keysyms, ())],
    }


request = json.load(sys.stdin)
if "characters" in request:
    print(json.dumps({character: unicodedata.name(character, "") for character in request["characters"]}))
else:
    print(json.dumps([answer(wanted, request["keys"]) for wanted in request["layouts"]]))
