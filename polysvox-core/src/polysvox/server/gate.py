"""What every request to the API passes: the key, the limits, and a watch on its client."""

import asyncio
import hmac
import json

from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from polysvox.errors import PolysvoxError
from polysvox.server.service import PATIENCE, Busy, Service, TooLarge

LARGEST_FILE = 20_000_000  # bytes, dropped on the page
_FILE_ROUTE = "/v1/page/file"
_CODES = {401: "invalid_api_key", 413: "input_too_large", 429: "rate_limit_exceeded"}
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": "1"}}


def error_response(status: int, message: str, parameter: str | None = None) -> Response:
    """In the shape that OpenAI's clients read."""
    kind = "rate_limit_error" if status == 429 else "invalid_request_error"
    error = {"message": message, "type": kind, "param": parameter, "code": _CODES.get(status)}
    return Response(json.dumps({"error": error}), status, _HEADERS.get(status), "application/json")


def refusal(error: PolysvoxError) -> Response:
    return error_response({TooLarge: 413, Busy: 429}.get(type(error), 400), str(error))


class Gate:
    def __init__(self, app: ASGIApp, service: Service, api_key: str | None) -> None:
        self._app, self._service, self._api_key = app, service, api_key

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_api = scope["type"] == "http" and scope["path"].startswith("/v1/")
        if is_api and not self._has_key(scope):
            message = "a valid API key is needed, as 'Authorization: Bearer KEY'"
            await error_response(401, message)(scope, receive, send)
        elif is_api and scope["method"] == "POST":
            await self._admit(scope, receive, send)
        else:
            await self._app(scope, receive, send)

    def _has_key(self, scope: Scope) -> bool:
        if self._api_key is None:
            return True
        scheme, _, key = Headers(scope=scope).get("authorization", "").partition(" ")
        is_right = hmac.compare_digest(key.encode("latin-1"), self._api_key.encode())
        return scheme.lower() == "bearer" and is_right

    async def _admit(self, scope: Scope, receive: Receive, send: Send) -> None:
        service = self._service
        try:
            if scope["path"] == _FILE_ROUTE:
                with service.place():  # first, since files are too big to hold without a limit
                    body = await _read_body(receive, LARGEST_FILE, f"{LARGEST_FILE // 10**6} MB")
                    await self._answer(scope, body, receive, send)
            else:
                limit = f"{service.max_characters:,} characters"
                body = await _read_body(receive, service.max_bytes, limit)
                with service.place():
                    await self._answer(scope, body, receive, send)
        except (TooLarge, Busy) as error:
            await refusal(error)(scope, receive, send)
        except (TimeoutError, ConnectionError):
            return  # nobody is left to answer

    async def _answer(self, scope: Scope, body: bytes, receive: Receive, send: Send) -> None:
        """Runs the route until it is done or its client has gone."""
        replay: asyncio.Queue[Message] = asyncio.Queue()
        replay.put_nowait({"type": "http.request", "body": body})

        async def send_in_time(message: Message) -> None:
            async with asyncio.timeout(PATIENCE):
                await send(message)

        work = asyncio.ensure_future(self._app(scope, replay.get, send_in_time))
        gone = asyncio.ensure_future(receive())  # after the body, only a disconnection comes
        try:
            await asyncio.wait((work, gone), return_when=asyncio.FIRST_COMPLETED)
            if work.done():
                work.result()
        finally:
            work.cancel()
            gone.cancel()


async def _read_body(receive: Receive, most_bytes: int, limit: str) -> bytes:
    body = bytearray()
    async with asyncio.timeout(PATIENCE):
        while (message := await receive())["type"] == "http.request":
            body += message.get("body", b"")
            if len(body) > most_bytes:
                raise TooLarge(f"the request is too large: the limit is {limit}")
            if not message.get("more_body"):
                return bytes(body)
    raise ConnectionError
