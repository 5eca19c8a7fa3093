"""What a request must pass before a route sees it, and the headers that every reply carries."""

import asyncio
import hmac
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.reading import limits
from configurator.server.replies import OVERLOADED, Reply, failure
from configurator.server.settings import Settings, is_loopback

BODY_SECONDS = 60.0
_OPEN = ("/", "/healthz", "/openapi.json", "/requirement.schema.json")  # with /static, all that needs no key
_NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
PAGE_POLICY = f"{_NOTHING}; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'"
REPORT_POLICY = f"{_NOTHING}; style-src 'unsafe-inline'"


def response(reply: Reply) -> Response:
    """A reply with the headers that its status and content call for."""
    headers = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": "1"}}.get(reply.status, {})
    if reply.file_name:
        headers["Content-Disposition"] = f'attachment; filename="{reply.file_name}"'
    return Response(reply.body, reply.status, headers, reply.media_type)


class Cors(CORSMiddleware):
    """Starlette's CORS, with its refusal in the shape of every other error."""

    def preflight_response(self, request_headers: Headers) -> Response:
        given = super().preflight_response(request_headers)
        message = "this origin, method or header is not allowed; start the server with --allow-origin"
        return given if given.status_code == 200 else response(failure("forbidden", message))


class Guard:
    """Checks the host name and the key, counts the requests at work, and reads a body up to its limit."""

    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self.app, self.settings = app, settings
        self.at_work = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        request = Request(scope, receive)
        is_api = scope["path"] not in _OPEN and not scope["path"].startswith("/static/")

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers["Content-Security-Policy"] = REPORT_POLICY if is_api else PAGE_POLICY
                headers["Cache-Control"] = "no-store" if is_api else "no-cache"
                headers["X-Content-Type-Options"] = "nosniff"
                headers["Referrer-Policy"] = "no-referrer"
            await send(message)

        refusal = self._wrong_host(request) or (self._wrong_key(request) if is_api else None)
        if refusal is None and request.method == "POST":
            refusal = await self._admit(request, send_with_headers)
        elif refusal is None:
            await self.app(scope, receive, send_with_headers)
        if refusal is not None:
            await response(refusal)(scope, receive, send_with_headers)

    def _wrong_host(self, request: Request) -> Reply | None:
        """Any web site can point its own name at 127.0.0.1, and so have a browser read the prices (DNS rebinding)."""
        name = re.sub(r":\d*$", "", request.headers.get("host", "localhost")).strip("[]")
        if self.settings.local_only and not is_loopback(name):
            advice = "behind a proxy, start it with an API key or with --no-api-key"
            return failure("forbidden", f"this server answers only as localhost or 127.0.0.1; {advice}")
        return None

    def _wrong_key(self, request: Request) -> Reply | None:
        if self.settings.api_key is None:
            return None
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        given = (token.strip() if scheme.lower() == "bearer" else "", request.headers.get("x-api-key", ""))
        if any(hmac.compare_digest(each.encode(), self.settings.api_key.encode()) for each in given):
            return None
        return failure("unauthorized", "the API key is missing or wrong; send the header Authorization: Bearer KEY")

    async def _admit(self, request: Request, send: Send) -> Reply | None:
        """Pass the request on with its body in `state.body`, or give the reason not to."""
        if self.at_work >= self.settings.workers + self.settings.queue:
            return OVERLOADED
        self.at_work += 1
        try:
            body = await _read_body(request)
            if isinstance(body, Reply):
                return body
            request.state.body = body
            await self.app(request.scope, request.receive, send)
            return None
        finally:
            self.at_work -= 1


async def _read_body(request: Request) -> bytes | Reply:
    limit = limits.TABLE_BYTES if request.scope["path"] == "/v1/quote" else limits.DOCUMENT_BYTES
    too_large = failure("too_large", f"the body is larger than the limit of {limit / 1e6:g} MB; split it")
    if int(request.headers.get("content-length", 0)) > limit:
        return too_large
    body = bytearray()
    try:
        async with asyncio.timeout(BODY_SECONDS):
            async for chunk in request.stream():
                body += chunk
                if len(body) > limit:
                    return too_large
    except (TimeoutError, ClientDisconnect):
        return failure("too_slow", f"the body did not arrive within {BODY_SECONDS:g} s; send it again")
    return bytes(body)
