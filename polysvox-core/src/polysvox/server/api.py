"""The HTTP application: its routes, and what every request passes on the way to them."""

from collections.abc import Sequence
from typing import Any

from fastapi import Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import JSONResponse, Response
from fastapi.security import HTTPBearer
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from polysvox.errors import PolysvoxError
from polysvox.server.gate import Gate, error_response, refusal
from polysvox.server.page import STATIC_FOLDER, page_routes
from polysvox.server.request_log import RequestLog
from polysvox.server.requests import TextRequest
from polysvox.server.service import Service
from polysvox.server.speech_routes import speech_routes
from polysvox.version import __version__

_ERRORS: dict[int | str, dict[str, Any]] = {
    "4XX": {
        "description": "`error.message` tells the cause. 400: bad input. 401: no valid key. "
        "413: too large. 429: too many requests at once."
    }
}


class LoadedLanguage(BaseModel):
    code: str
    name: str


def create_app(
    service: Service, api_key: str | None = None, origins: Sequence[str] = ()
) -> FastAPI:
    """Pages at `origins` may call the API from a browser."""
    app = FastAPI(
        title="polySVOX",
        version=__version__,
        # FastAPI's own pages load their scripts from another host.
        docs_url=None,
        redoc_url=None,
        responses=_ERRORS,
        # This only puts the key into the description. The gate checks it, before any body is read.
        dependencies=[Depends(HTTPBearer(auto_error=False))] if api_key else [],
    )
    app.add_middleware(Gate, service=service, api_key=api_key)
    if origins:  # outside the gate, since a preflight carries no key
        app.add_middleware(
            CORSMiddleware,
            allow_origins=origins,
            allow_methods=["GET", "POST"],
            allow_headers=["*"],
            expose_headers=["Retry-After"],
        )
    app.add_middleware(RequestLog)
    for kind in (PolysvoxError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _explain)

    app.include_router(speech_routes(service))

    @app.get("/health")
    async def health() -> dict[str, str | int]:
        """Answers once the languages and the voice are loaded. It needs no key."""
        return {"status": "ok", "version": __version__, "requests": service.active}

    @app.post("/v1/analysis")
    async def analysis(request: TextRequest) -> Response:
        """`paragraphs`, each as `polysvox analyze --format json` prints it."""
        placed = await service.analyze(request.input, request.voice_name, request.ssml)
        return JSONResponse({"paragraphs": [paragraph.to_dict() for _, paragraph in placed]})

    @app.get("/v1/languages")
    async def languages() -> list[LoadedLanguage]:
        """The languages that are loaded."""
        return [LoadedLanguage(code=x.code, name=x.name) for x in service.languages.values()]

    app.include_router(page_routes(service))
    app.mount("/static", StaticFiles(directory=STATIC_FOLDER))
    return app


async def _explain(_: Request, error: Exception) -> Response:
    if isinstance(error, PolysvoxError):
        return refusal(error)
    if isinstance(error, HTTPException):
        return error_response(error.status_code, error.detail)
    assert isinstance(error, RequestValidationError)
    first = error.errors()[0]
    name = next((part for part in first["loc"][1:] if isinstance(part, str)), None)
    if name is None:
        return error_response(400, "the body must be a JSON object, sent as application/json")
    return error_response(400, f"{name}: {first['msg']}", name)
