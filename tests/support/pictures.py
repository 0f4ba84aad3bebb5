"""One small picture in every way that a PNG or JPEG can hold it: dark grey on the left, light grey on the right."""

import base64
import io
import struct
import zlib

from PIL import Image, ImageCms

DARK, LIGHT = 64, 192
WIDTH, HEIGHT = 32, 16


def as_uri(content, media_type):
    """Return a file's content as a data URI."""
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def halves(mode="L", left=DARK, right=LIGHT):
    """Return an image with one colour on the left and another on the right."""
    image = Image.new(mode, (WIDTH, HEIGHT), right)
    image.paste(Image.new(mode, (WIDTH // 2, HEIGHT), left))
    return image


def saved(image, kind="PNG", **options):
    """Return an image as the bytes of a file of this kind."""
    written = io.BytesIO()
    image.save(written, kind, **options)
    return written.getvalue()


def deep_png(colour_type, left, right, transparent=()):
    """Return the two halves as a PNG file with 16 bits a sample, which Pillow does not write in colour."""

    def samples(levels):
        return b"".join(struct.pack(">H", level * 256 + 100) for level in levels)

    row = b"\0" + samples(left) * (WIDTH // 2) + samples(right) * (WIDTH // 2)
    chunks = [b"IHDR" + struct.pack(">IIBBBBB", WIDTH, HEIGHT, 16, colour_type, 0, 0, 0)]
    chunks += [b"tRNS" + samples(transparent)] if transparent else []
    chunks += [b"IDAT" + zlib.compress(row * HEIGHT), b"IEND"]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(each) - 4) + each + struct.pack(">I", zlib.crc32(each)) for each in chunks
    )


def turned(image, kind):
    """Return a file that stores the image on its side, with an EXIF tag that turns it upright."""
    exif = Image.Exif()
    exif[0x0112] = 6  # to be shown turned clockwise
    return saved(image.transpose(Image.Transpose.ROTATE_90), kind, exif=exif)


def swapped_profile():
    """Return the sRGB colour profile with its red and blue primaries exchanged."""
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return srgb.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")


OPAQUE = {
    "grey.png": saved(halves()),
    "grey16.png": deep_png(0, [DARK], [LIGHT]),
    "rgb16.png": deep_png(2, [DARK] * 3, [LIGHT] * 3),
    "palette.png": saved(halves().convert("RGB").quantize(2)),
    "profile.png": saved(halves().convert("RGB"), icc_profile=swapped_profile()),
    "damaged-profile.png": saved(halves().convert("RGB"), icc_profile=b"not a profile"),
    "turned.png": turned(halves(), "PNG"),
    "grey.jpg": saved(halves(), "JPEG"),
    "progressive.jpg": saved(halves().convert("RGB"), "JPEG", progressive=True),
    "cmyk.jpg": saved(halves().convert("CMYK"), "JPEG"),
    "turned.jpg": turned(halves().convert("RGB"), "JPEG"),
    "turned-cmyk.jpg": turned(halves().convert("CMYK"), "JPEG"),
}
CLEAR_ON_THE_RIGHT = {
    "alpha.png": saved(halves("RGBA", (DARK, DARK, DARK, 255), (0, 0, 0, 0))),
    "grey-alpha.png": saved(halves("LA", (DARK, 255), (0, 0))),
    "palette-key.png": saved(halves().convert("P"), transparency=LIGHT),
    "grey16-key.png": deep_png(0, [DARK], [LIGHT], [LIGHT]),
    "rgb16-key.png": deep_png(2, [DARK] * 3, [LIGHT] * 3, [LIGHT] * 3),
    "grey16-alpha.png": deep_png(4, [DARK, 255], [0, 0]),
    "rgb16-alpha.png": deep_png(6, [DARK, DARK, DARK, 255], [0, 0, 0, 0]),
    "profile-alpha.png": saved(halves("RGBA", (DARK, DARK, DARK, 255), (0, 0, 0, 0)), icc_profile=swapped_profile()),
}
KINDS = OPAQUE | CLEAR_ON_THE_RIGHT
