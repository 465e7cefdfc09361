"""The bodies that the HTTP routes take."""

from typing import Any, Literal

from pydantic import BaseModel, Field, model_validator

from polysvox.server.encoding import Format
from polysvox.text.manner import FASTEST, SLOWEST


class VoiceId(BaseModel):
    id: str


class VoicedRequest(BaseModel):
    input: str = Field(min_length=1, description="The text.")
    voice: str | VoiceId = Field(
        "auto",
        description="An id of /v1/audio/voices. With any other name the language is detected.",
    )

    @model_validator(mode="before")
    @classmethod
    def _null_is_left_out(cls, body: Any) -> Any:
        if not isinstance(body, dict):
            return body
        return {name: value for name, value in body.items() if value is not None}

    @property
    def voice_name(self) -> str:
        return self.voice if isinstance(self.voice, str) else self.voice.id


class TextRequest(VoicedRequest):
    ssml: bool = Field(False, description="Whether the text is SSML 1.1.")


class SpeechRequest(TextRequest):
    model: str = Field("polysvox", description="Any name will do.")
    response_format: Format = "mp3"
    speed: float = Field(1.0, ge=SLOWEST, le=FASTEST)
    stream_format: Literal["audio", "sse"] = "audio"
