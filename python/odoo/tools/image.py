"""The helpers for images that need no image library. The others are gaps."""

_TYPE_BY_FIRST_CHARACTER = {"/": "jpg", "R": "gif", "P": "svg+xml", "U": "webp"}


def image_data_uri(base64_source: bytes) -> str:
    text = base64_source.decode()
    return f"data:image/{_TYPE_BY_FIRST_CHARACTER.get(text[:1], 'png')};base64,{text}"


def hex_to_rgb(hx: str) -> tuple[int, ...]:
    return tuple(bytes.fromhex(hx[1:7]))


def rgb_to_hex(rgb: tuple[int, ...]) -> str:
    return f"#{bytes(rgb[:3]).hex()}"
