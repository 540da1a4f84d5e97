from . import ir_http as ir_http
