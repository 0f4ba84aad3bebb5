"""The command `calcreport serve`, which opens the workbench."""

import sys
import threading
import webbrowser
from argparse import Namespace
from contextlib import suppress
from functools import partial

from calcreport.commands import Status
from calcreport.commands.pools import process_pool
from calcreport.commands.process import switch_threads_often
from calcreport.common.errors import refusal
from calcreport.common.folders import PROJECT_FILE
from calcreport.common.text import Text
from calcreport.workbench.server import serve

_RUNNING = Text(
    "上のアドレスをブラウザで開いてください。作業中はこの画面を閉じないでください。Ctrl+C で終了します。",
    "Open the address above in a browser, and leave this window open while you work. Ctrl+C stops.",
)


def run(arguments: Namespace) -> Status:
    """Serve the workbench on the folder until Ctrl+C. Print its address, and open it in a browser unless told not to.

    Raises InputError if the folder does not exist, or the port cannot be used.
    """
    folder = arguments.folder.parent if arguments.folder.name == PROJECT_FILE else arguments.folder
    if not folder.is_dir():
        raise refusal(Text("フォルダ {folder} がありません。", "There is no folder {folder}."), folder=folder)

    def announce(address: str) -> None:
        print(address, flush=True)
        print(_RUNNING.ja, _RUNNING.en, sep="\n", file=sys.stderr, flush=True)
        if not arguments.no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    switch_threads_often()
    with suppress(KeyboardInterrupt):
        serve(folder, arguments.port, arguments.lang, partial(process_pool, 1, beside_a_server=True), announce)
    return Status.OK
