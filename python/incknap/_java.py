"""Starts Java when it is first needed, and carries exceptions and Ctrl-C between the languages."""

import os
import shlex
import signal
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from ._errors import JavaNotFoundError, NoPlanFoundError, OracleError

JAR = Path(__file__).with_name("incknap.jar")
# Debian's JPype does not find its own jar.
DEBIAN_JPYPE = Path("/usr/share/java/org.jpype.jar")
INSTALL_JAVA = (
    "install Java 17 or later (apt install default-jre-headless, brew install openjdk, or conda install openjdk),"
    " or set JAVA_HOME to it"
)
TRANSLATIONS: dict[str, type[Exception]] = {
    "org.incknap.oracle.OracleException": OracleError,
    "org.incknap.model.NoPlanFoundException": NoPlanFoundError,
    "org.incknap.io.InputException": ValueError,
    "org.incknap.io.context.BadInput": ValueError,
    "java.lang.IllegalArgumentException": ValueError,
    "java.io.IOException": OSError,
    "java.io.UncheckedIOException": OSError,
}

_starting = threading.Lock()
_process: int | None = None


@cache
def java(name: str) -> Any:
    """The Java class of this name. Only within `translated`."""
    import jpype
    return jpype.JClass(name)


def java_path(path: "str | os.PathLike[str]") -> str:
    """Java keeps the working directory that it started in, so it gets whole paths."""
    return os.path.abspath(os.path.expanduser(path))


@contextmanager
def translated() -> Iterator[None]:
    """Starts Java if need be, and turns what it throws into Python's exceptions."""
    with _starting:
        _start()
    try:
        yield
    except java("java.lang.OutOfMemoryError"):
        raise MemoryError("Java ran out of memory; give it more, as with JAVA_OPTS=-Xmx8g") from None
    except java("java.lang.Throwable") as failure:
        for name, translation in TRANSLATIONS.items():
            if isinstance(failure, java(name)):
                raise translation(str(failure.getMessage())) from None
        raise


def _start() -> None:
    global _process
    if _process == os.getpid():
        return
    if _process is not None:
        raise RuntimeError('Java does not survive a fork; use multiprocessing.get_context("spawn"), or threads')
    import jpype
    import jpype.config

    class_path = [entry for entry in os.environ.get("INCKNAP_CLASSPATH", "").split(os.pathsep) if entry]
    if JAR.is_file():
        class_path.append(str(JAR))
    if not class_path:
        raise JavaNotFoundError(f"{JAR} is missing; install the package with pip, which builds it")
    if jpype.isJVMStarted():
        for entry in class_path:
            jpype.addClassPath(entry)
    else:
        if DEBIAN_JPYPE.is_file() and jpype.__file__.startswith("/usr/lib/"):
            class_path.append(str(DEBIAN_JPYPE))
        # With -Xrs and `interrupt`, signals stay Python's.
        options = ["-Xrs", "--enable-native-access=ALL-UNNAMED", *shlex.split(os.environ.get("JAVA_OPTS", ""))]
        try:
            # A Java that is too old for an option must start, to be told so below.
            jpype.startJVM(
                jpype.getDefaultJVMPath(), *options, classpath=class_path, interrupt=True, ignoreUnrecognized=True)
        except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException, OSError) as failure:
            raise JavaNotFoundError(f"Java was not found; {INSTALL_JAVA}") from failure
        # Otherwise exit would wait for this thread for ever if it is not the main one, and in a fork for Java's.
        java("java.lang.Thread").detach()
        java("java.lang.Thread").attachAsDaemon()
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=lambda: setattr(jpype.config, "onexit", False))
    version = str(java("java.lang.System").getProperty("java.specification.version"))
    if float(version) < 17:
        raise JavaNotFoundError(f"Java {version} is too old; {INSTALL_JAVA}")
    _process = os.getpid()


class _Watcher:
    """Python's handlers wait while Java computes, so this thread hears of Ctrl-C through the wake-up socket."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._solving: Any = None
        self._receiver, self.sender = socket.socketpair()
        self.sender.setblocking(False)
        threading.Thread(target=self._watch, name="incknap-ctrl-c", daemon=True).start()

    def aim_at(self, java_thread: Any) -> None:
        with self._lock:
            self._solving = java_thread

    def _watch(self) -> None:
        self._receiver.settimeout(None)
        while numbers := self._receiver.recv(64):
            with self._lock:
                if signal.SIGINT in numbers and self._solving is not None:
                    self._solving.interrupt()
                    java("java.lang.Thread").detach()


_watcher = cache(_Watcher)


@contextmanager
def interruptible() -> Iterator[None]:
    """Within this, Ctrl-C interrupts the solver on this thread. A second one raises KeyboardInterrupt as usual."""
    on_main_thread = threading.current_thread() is threading.main_thread()
    if not on_main_thread or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    watcher, threads = _watcher(), java("java.lang.Thread")
    watcher.aim_at(threads.currentThread())
    earlier = signal.set_wakeup_fd(watcher.sender.fileno())
    signal.signal(signal.SIGINT, lambda number, frame: signal.signal(number, signal.default_int_handler))
    try:
        yield
    finally:
        signal.set_wakeup_fd(earlier)
        watcher.aim_at(None)
        threads.interrupted()
        signal.signal(signal.SIGINT, signal.default_int_handler)
