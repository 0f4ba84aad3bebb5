"""Queues and threads, by which a project's work waits only for that project's earlier work."""

import asyncio
import threading
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any, TypeVar
from weakref import WeakValueDictionary

T = TypeVar("T")


class Queues:
    """A queue for each key. A queue in which nobody waits is forgotten."""

    def __init__(self) -> None:
        self._locks: WeakValueDictionary[Hashable, asyncio.Lock] = WeakValueDictionary()

    def of(self, key: Hashable) -> asyncio.Lock:
        """Return the lock to hold while working for `key`."""
        return self._locks.setdefault(key, asyncio.Lock())


def start_thread(work: Callable[..., T], *arguments: Any) -> Future[T]:
    """Start `work` in a new thread. Unlike a pool's thread, it does not keep the program from stopping."""
    future = Future[T]()
    future.set_running_or_notify_cancel()

    def run() -> None:
        try:
            future.set_result(work(*arguments))
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return future


async def in_thread(work: Callable[..., T], *arguments: Any) -> T:
    """Wait for `work` in a new thread, while the server goes on answering."""
    return await asyncio.wrap_future(start_thread(work, *arguments))
