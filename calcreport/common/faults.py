"""Faults in a program, as opposed to errors in the input: whose fault it is, and what the user is told."""

from collections.abc import Iterator
from contextlib import contextmanager

from calcreport.common.errors import InputError
from calcreport.common.text import Text

_OUR_FAULT = Text(
    "calcreport の内部エラーです。入力の誤りではありません。ターミナルの表示を添えて開発者にお知らせください。",
    "This is a fault in calcreport, not in your input. Please report it with what the terminal shows.",
)
_EXTENSION_FAULT = Text(
    "拡張機能「{name}」でエラーが発生しました。ターミナルの表示を添えて、この拡張機能の作成者にお知らせください。",
    "The extension “{name}” has failed. Please report it to the extension's author, with what the terminal shows.",
)


class ExtensionError(Exception):
    """A bug in a kind from another package. Its text is the extension's name, and its cause is the original error."""


@contextmanager
def blamed_on_extension(name: str, reads_input: bool = True) -> Iterator[None]:
    """Turn an error inside the `with` statement into an ExtensionError for the extension `name`.

    A built-in kind has an empty `name`, and its errors pass unchanged. An InputError also passes unchanged, unless
    `reads_input` is false: work that reads no input cannot have been given a bad one.
    """
    try:
        yield
    except Exception as error:
        if not name or (reads_input and isinstance(error, InputError)):
            raise
        raise ExtensionError(name) from error


def fault_message(error: Exception) -> Text:
    """Return the sentences that tell the user whose fault an unexpected error is, and what to do about it."""
    return _EXTENSION_FAULT.format(name=error) if isinstance(error, ExtensionError) else _OUR_FAULT
