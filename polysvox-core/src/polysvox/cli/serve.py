"""`polysvox serve`: speech for other programs."""

from __future__ import annotations

import argparse
import importlib.util
import os
import re
import signal
import socket
import sys
import warnings
from typing import TYPE_CHECKING, Any

from polysvox.cli.options import add_reading_options, add_voice_options, load_synthesizer
from polysvox.errors import PolysvoxError, PolysvoxWarning

if TYPE_CHECKING:
    from polysvox.server.service import Service

_HTTP_PORT, _WYOMING_PORT = 8000, 10200
_EXAMPLES = """examples:
  polysvox serve
  polysvox serve --wyoming --host 0.0.0.0
  POLYSVOX_API_KEY=secret polysvox serve --host 0.0.0.0 --port 8080"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("serve", help="serve a web page and an API", epilog=_EXAMPLES)
    parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    parser.add_argument(
        "--port", type=_port, help=f"default: {_HTTP_PORT}, or {_WYOMING_PORT} for Wyoming; 0: any"
    )
    access = parser.add_mutually_exclusive_group()
    access.add_argument("--wyoming", action="store_true", help="serve Home Assistant, not HTTP")
    access.add_argument(
        "--api-key", metavar="KEY", help="that clients must send (default: $POLYSVOX_API_KEY)"
    )
    parser.add_argument(
        "--allow-origin",
        type=_origin,
        action="append",
        default=[],
        metavar="ORIGIN",
        help="a site whose pages may call the API, such as https://example.org",
    )
    for name, default, meaning in (
        ("--max-characters", 5000, "in one request"),
        ("--max-requests", 32, "in progress at once"),
    ):
        parser.add_argument(
            name, type=_positive, default=default, metavar="N", help=f"{meaning} ({default})"
        )
    add_reading_options(parser)
    add_voice_options(parser)
    parser.set_defaults(run=_serve)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("must be from 0 to 65535")
    return int(text)


def _origin(text: str) -> str:
    if text != "*" and not re.fullmatch(r"[a-z][a-z0-9+.-]*://[^/?#\s]+/?", text.lower()):
        raise argparse.ArgumentTypeError("must be a scheme and a host, such as https://example.org")
    return text.lower().rstrip("/")


def _positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError("must be a whole number from 1")
    return int(text)


def _serve(options: argparse.Namespace) -> None:
    needed = ["wyoming"] if options.wyoming else ["fastapi", "uvicorn", "av"]
    if not all(map(importlib.util.find_spec, needed)):
        raise PolysvoxError("serving needs an extra: pip install 'polysvox-core[server]'")
    api_key = os.environ.get("POLYSVOX_API_KEY") if options.api_key is None else options.api_key
    if api_key == "":
        raise PolysvoxError("the API key is empty")
    if api_key and options.wyoming:
        raise PolysvoxError("Wyoming cannot ask for a key: unset POLYSVOX_API_KEY")
    import logging

    from polysvox.server.service import Service
    from polysvox.server.warming import warmed_up

    logging.basicConfig(format="polysvox: %(message)s")
    logging.getLogger("polysvox").setLevel(logging.INFO)
    warnings.simplefilter("always", PolysvoxWarning)  # or Python would remember each for ever
    usual_port = _WYOMING_PORT if options.wyoming else _HTTP_PORT
    with _listen(options.host, usual_port if options.port is None else options.port) as listener:
        tts = load_synthesizer(options, engine=options.engine, voice=options.voice)
        service = Service(warmed_up(tts), options.max_characters, options.max_requests)
        if options.wyoming:
            _serve_wyoming(service, listener)
        else:
            _serve_http(service, listener, api_key, options.allow_origin)


def _serve_http(
    service: Service, listener: socket.socket, api_key: str | None, origins: list[str]
) -> None:
    import uvicorn

    from polysvox.server.api import create_app
    from polysvox.server.service import GRACE

    app = create_app(service, api_key, origins)
    server = uvicorn.Server(
        uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=GRACE)
    )
    # When it has stopped, uvicorn raises the signal again. Being told to stop is no failure.
    signal.signal(signal.SIGTERM, server.handle_exit)
    _announce("http", listener)
    server.run([listener])


def _serve_wyoming(service: Service, listener: socket.socket) -> None:
    import asyncio

    from polysvox.server.wyoming_service import serve_wyoming

    async def serve() -> None:
        stop, loop = asyncio.Event(), asyncio.get_running_loop()
        signal.signal(signal.SIGTERM, lambda *_: loop.call_soon_threadsafe(stop.set))
        _announce("tcp", listener)
        await serve_wyoming(service, listener, stop)

    asyncio.run(serve())


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except OSError as error:
        cause = str(error.strerror).partition(" (")[0]
        raise PolysvoxError(f"cannot listen on {host}, port {port}: {cause}") from None


def _announce(scheme: str, listener: socket.socket) -> None:
    host, port = listener.getsockname()[:2]
    host = f"[{host}]" if ":" in host else host
    print(f"polysvox: serving on {scheme}://{host}:{port}", file=sys.stderr, flush=True)
