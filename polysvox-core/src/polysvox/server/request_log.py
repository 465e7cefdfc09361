"""A line for each request. It never holds the text, a query or a key."""

import logging
import time
from urllib.parse import quote

from starlette.types import ASGIApp, Message, Receive, Scope, Send

_log = logging.getLogger("polysvox")


class RequestLog:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, status, size, is_whole = time.monotonic(), "-", 0, False
        path = quote(scope["path"], errors="replace")[:100]

        async def note(message: Message) -> None:
            nonlocal status, size, is_whole
            status = message.get("status", status)
            size += len(message.get("body", b""))
            is_whole = message["type"] == "http.response.body" and not message.get("more_body")
            await send(message)

        try:
            await self._app(scope, receive, note)
        finally:
            client = scope["client"][0] if scope.get("client") else "-"
            seconds, ending = time.monotonic() - started, "" if is_whole else " unfinished"
            line = "%s %s %s %s %d bytes %.2f s%s"
            _log.info(line, client, scope["method"], path, status, size, seconds, ending)
