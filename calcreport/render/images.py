"""Converts a user's images to what PDF/A and Word can hold: upright, and in 8-bit sRGB or grey."""

import io
from contextlib import suppress

from PIL import ExifTags, Image, ImageCms, ImageOps

_PRINTED_AS_THEY_ARE = ("1", "L", "LA", "P", "RGB", "RGBA")
_JPEG = ("JPEG", "MPO")


def normalise_image(content: bytes) -> bytes:
    """Return an image upright and in 8-bit sRGB or grey.

    Otherwise WeasyPrint would garble it or lose its colours. The same bytes are returned if the image needs no change,
    or is not a raster image.
    """
    try:
        with Image.open(io.BytesIO(content)) as image:
            profile = image.info.get("icc_profile")
            is_turned = image.getexif().get(ExifTags.Base.Orientation, 1) != 1
            deep_key = _deep_colour_key(image, content)
            if image.mode in _PRINTED_AS_THEY_ARE and not (profile or is_turned or deep_key):
                return content
            if deep_key:
                image.info["transparency"] = deep_key
            plain = _in_srgb(_in_eight_bits(ImageOps.exif_transpose(image)), profile)
            plain.info.clear()
            written = io.BytesIO()
            if image.format in _JPEG:
                plain.save(written, "JPEG", quality=95, subsampling=0)
            else:
                plain.save(written, "PNG")
            return written.getvalue()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return content  # a template's SVG or font


def _deep_colour_key(image: Image.Image, content: bytes) -> tuple[int, ...]:
    """Return a 16-bit PNG's transparent colour in 8 bits, or () for any other image.

    Pillow cuts the pixels to 8 bits, but not this colour.
    """
    is_deep = image.format == "PNG" and image.mode == "RGB" and content[24] == 16
    return tuple(each >> 8 for each in image.info.get("transparency", ())) if is_deep else ()


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Return the image as 8-bit grey, RGB or CMYK, with any transparency as an alpha channel."""
    if image.mode.startswith("I"):  # 16-bit grey, which `convert` would clip and not scale
        deep, key = image.convert("I"), image.info.get("transparency")
        grey = deep.point([round(level / 257) for level in range(65536)], "L")
        if key is not None:
            grey.putalpha(deep.point([255 * (level != key) for level in range(65536)], "L"))
        return grey
    if image.has_transparency_data:
        return image.convert("LA" if image.mode in ("1", "L", "LA") else "RGBA")
    return image if image.mode in ("L", "RGB", "CMYK") else image.convert("RGB")


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """Return the image converted from its ICC profile to sRGB. With no usable profile, only CMYK is converted."""
    if profile:
        with suppress(ImageCms.PyCMSError):  # viewers, too, pass over a profile that is damaged or does not fit
            has_alpha = image.mode in ("LA", "RGBA")
            colours = image.convert(image.mode[:-1]) if has_alpha else image
            srgb = ImageCms.createProfile("sRGB")
            converted = ImageCms.profileToProfile(colours, io.BytesIO(profile), srgb, outputMode="RGB")
            assert converted
            if has_alpha:
                converted.putalpha(image.getchannel("A"))
            return converted
    return image.convert("RGB") if image.mode == "CMYK" else image
