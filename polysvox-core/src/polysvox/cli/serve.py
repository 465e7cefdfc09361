"""`polysvox serve`: speech for other programs."""

import argparse
import importlib.util
import logging
import os
import socket
import sys
from typing import Any

from polysvox.cli.options import add_reading_options, add_voice_options, load_synthesizer
from polysvox.errors import PolysvoxError

_HTTP_PORT = 8000
_GRACE = 5  # seconds that requests in progress get when the server is stopped
_EXAMPLES = """examples:
  polysvox serve
  POLYSVOX_API_KEY=secret polysvox serve --host 0.0.0.0 --port 8080"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("serve", help="serve a web page and an API", epilog=_EXAMPLES)
    parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    parser.add_argument("--port", type=_port, help=f"default: {_HTTP_PORT}; 0 takes a free one")
    access = parser.add_mutually_exclusive_group()
    access.add_argument(
        "--api-key", metavar="KEY", help="that clients must send (default: $POLYSVOX_API_KEY)"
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


def _positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError("must be a whole number from 1")
    return int(text)


def _serve(options: argparse.Namespace) -> None:
    if not all(map(importlib.util.find_spec, ("fastapi", "uvicorn"))):
        raise PolysvoxError("serving needs an extra: pip install 'polysvox-core[server]'")
    api_key = os.environ.get("POLYSVOX_API_KEY") if options.api_key is None else options.api_key
    if api_key == "":
        raise PolysvoxError("the API key is empty")
    import uvicorn

    from polysvox.server.api import create_app
    from polysvox.server.service import Service

    logging.basicConfig(format="polysvox: %(message)s")
    with _listen(options.host, _HTTP_PORT if options.port is None else options.port) as listener:
        tts = load_synthesizer(options, engine=options.engine, voice=options.voice)
        service = Service(tts, options.max_characters, options.max_requests)
        app = create_app(service, api_key)
        config = uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=_GRACE)
        _announce("http", listener)
        uvicorn.Server(config).run([listener])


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
