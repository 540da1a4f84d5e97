def ustr(value: object, hint_encoding: str = "utf-8", errors: str = "strict") -> str:
    if not isinstance(value, bytes):
        return str(value)
    try:
        return value.decode(hint_encoding, errors)
    except UnicodeDecodeError:
        return value.decode("latin-1")


def exception_to_unicode(error: BaseException) -> str:
    return "\n".join(map(ustr, error.args))
