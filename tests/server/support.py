"""What the server's tests share."""

import socket
from contextlib import contextmanager

import httpx

KEY = "a-key-for-the-tests"
ORIGIN = "https://shop.example.com"
# The last row names no model, so that every answer carries a warning about the book.
PRICES = "model,base,per_metre,currency\nSTU02505-4,100,50,USD\nEM100-025,300,50,USD\nNO-SUCH-NUT,1,1,USD\n"
CODE = "STUR02505T4DGC5-600-P1"  # 100 + 50 x 0.6 m = 130.00 USD
SCREW = {
    "product": "ball_screw",
    "stroke": "400 mm",
    "mass": "80 kg",
    "motion": {"speed": "10 m/min", "accel_time": "0.2 s"},
    "life": "20000 h",
}


def error_of(reply, status):
    """The error of a reply that must have this status, and the shape that all errors have."""
    assert (reply.status_code, reply.headers["content-type"]) == (status, "application/json"), reply.text
    ((name, error),) = reply.json().items()
    assert (name, list(error)) == ("error", ["code", "message", "problems"])
    assert error["message"]
    return error


def fields_of(reply):
    return [problem["field"] for problem in error_of(reply, 422)["problems"]]


def stranger(server, method, path, **arguments):
    """A request without the key."""
    return server.client.send(httpx.Request(method, server.url + path, **arguments))


@contextmanager
def admitted_post(server, path, length):
    """A connection whose request the server has let in, and whose body it now waits for."""
    url = httpx.URL(server.url)
    with socket.create_connection((url.host, url.port), timeout=60) as connection:
        head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\nExpect: 100-continue\r\n\r\n"
        connection.sendall(head.encode())
        assert connection.recv(1000).startswith(b"HTTP/1.1 100 ")
        yield connection
