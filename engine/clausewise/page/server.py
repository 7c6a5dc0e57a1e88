"""The socket on the loopback interface, and the server that answers on it."""

from __future__ import annotations

import errno
import logging
import os
import socket
import threading
import webbrowser
from contextlib import suppress

from clausewise.errors import Fault, InputError
from clausewise.page import LOOPBACK


def listen(port: int) -> socket.socket:
    """Requests queue up from here on, so the address can be printed before the slow imports."""
    listener = socket.socket()
    # On Windows, SO_REUSEADDR would let two programs share a port.
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    try:
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError as error:
        listener.close()
        hint = "Choose another with --port, or any free one with --port 0."
        if error.errno == errno.EADDRINUSE:
            cause = f"Port {port} is in use. If clausewise runs already, its page is at http://{LOOPBACK}:{port}/."
        else:
            cause = f"Port {port} cannot be opened: {os.strerror(error.errno or 0)}."
        raise InputError(Fault(cause, hint=hint)) from None
    return listener


def address_of(listener: socket.socket) -> str:
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def open_in_browser(address: str) -> None:
    # Some browsers do not return until they are closed.
    threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()


def serve_on(listener: socket.socket) -> None:
    """Returns at Ctrl+C."""
    with suppress(KeyboardInterrupt):
        from waitress.server import create_server

        from clausewise.page.app import create_app
        from clausewise.page.uploads import MAX_REQUEST_BYTES

        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        # Up to twice the limit, the application refuses an upload itself, in words that the page can show.
        create_server(create_app(), sockets=[listener], max_request_body_size=2 * MAX_REQUEST_BYTES).run()
