"""A user's drawing or logo, as a data URI."""

import base64
import io
from dataclasses import dataclass
from typing import Any

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.inputs.keys.fields import Reader, typed
from calcreport.inputs.keys.section import ReadingContext

MAX_PIXELS = 50_000_000


@dataclass(frozen=True)
class ImagePath(Reader):
    title: Text

    def read(self, item: Any, context: ReadingContext) -> str:
        from PIL import Image, ImageFile

        name, content = context.files.read(typed(item))
        # WeasyPrint turns this on, and half a drawing must not pass for the whole.
        ImageFile.LOAD_TRUNCATED_IMAGES = False
        try:
            with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
                if image.width * image.height > MAX_PIXELS:
                    raise Image.DecompressionBombError
                image.load()
                kind = "png" if image.format == "PNG" else "jpeg"
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
            message = Text(
                "「{name}」を画像として読めません。5,000 万画素までの PNG または JPEG を指定してください。",
                "“{name}” cannot be read as an image. Use a PNG or JPEG of up to 50 million pixels.",
            )
            raise refusal(message, name=name) from None
        return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
