"""A PostgreSQL and a Redis server of one's own, on the loopback address, with passwords."""

import itertools
import os
import random
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import psycopg

from service.runtime.settings import Settings
from service.store.database import Database
from tests.support.needs import skip_for_lack_of
from tests.support.polling import until
from workers.embedded_broker import server_binary

PASSWORD = "open-sesame-4711"


def free_port():
    """Below the ports that the system hands out, so that it is still free after a restart."""
    while True:
        port = random.SystemRandom().randrange(15_000, 32_000)
        with socket.socket() as probe:
            try:
                probe.bind(("127.0.0.1", port))
            except OSError:
                continue
        return port


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def postgres_binaries():
    """The folder with initdb and postgres, or None."""
    if on_path := shutil.which("initdb"):
        return Path(on_path).resolve().parent
    installed = [*Path("/usr/lib/postgresql").glob("*/bin/initdb")]
    return max(installed).parent if installed else None


class Postgres:
    def __init__(self, *, durable=False):
        self.binaries = postgres_binaries()
        self.port = free_port()
        self._durable = durable
        self._folder = Path(tempfile.mkdtemp(prefix="changeover-postgres-"))
        self._names = (f"db{number}" for number in itertools.count())
        self._databases = []
        self._process = None
        # PostgreSQL refuses to run as root.
        self._as_user = {"cwd": self._folder, "user": "nobody" if os.geteuid() == 0 else None}
        if self._as_user["user"]:
            shutil.chown(self._folder, "nobody")
        (self._folder / "password").write_text(PASSWORD)
        (self._folder / "password").chmod(0o644)
        options = "-D data -U changeover -A password --pwfile password -E UTF8 --no-locale -N"
        subprocess.run(
            [self.binaries / "initdb", *options.split()],
            check=True,
            stdout=subprocess.DEVNULL,
            **self._as_user,
        )
        self.start()
        self._execute("CREATE DATABASE migrated")
        Database(Settings(self._folder, database_url=self.url("migrated"))).close()

    def url(self, database):
        return f"postgresql://changeover:{PASSWORD}@127.0.0.1:{self.port}/{database}"

    def new_database(self, *, empty=False, encoding="UTF8", **settings):
        name, template = next(self._names), "template0" if empty else "migrated"
        self._execute(f"CREATE DATABASE {name} TEMPLATE {template} ENCODING '{encoding}'")
        self._databases.append(name)
        for setting, value in settings.items():
            self._execute(f"ALTER DATABASE {name} SET {setting} = '{value}'")
        return self.url(name)

    def drop_databases(self):
        """Deleting their files is much slower once the system has written them to the disk."""
        self.start()  # in case a failed test left it stopped
        while self._databases:
            self._execute(f"DROP DATABASE {self._databases.pop()} WITH (FORCE)")

    def start(self):
        if self._process is not None:
            return
        options = ["-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        with (self._folder / "log").open("ab") as log:
            self._process = subprocess.Popen(
                [self.binaries / "postgres", *options, *([] if self._durable else ["-F"])],
                stdout=log,
                stderr=log,
                **self._as_user,
            )
        until(self._answers, "PostgreSQL to start")

    def stop(self):
        """As in a crash: no checkpoint, and every connection cut."""
        if self._process is not None:
            self._process.send_signal(signal.SIGQUIT)
            self._process.wait()
            self._process = None

    @contextmanager
    def frozen(self):
        server = psutil.Process(self._process.pid)
        server.suspend()
        processes = [server, *server.children()]
        try:
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    process.suspend()
            yield
        finally:
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    process.resume()

    @contextmanager
    def behind_pgbouncer(self, url):
        """The URL of the same database through a pool of one connection, in transaction mode."""
        binary, port = shutil.which("pgbouncer", path=f"{os.defpath}:/usr/sbin"), free_port()
        if binary is None:
            skip_for_lack_of("PgBouncer")
        files = {
            "pgbouncer.ini": f"""[databases]\n* = host=127.0.0.1 port={self.port}\n[pgbouncer]
listen_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = plain
auth_file = users\npool_mode = transaction\ndefault_pool_size = 1""",
            "users": f'"changeover" "{PASSWORD}"',
        }
        for name, text in files.items():
            (self._folder / name).write_text(text + "\n")
            (self._folder / name).chmod(0o644)
        with subprocess.Popen([binary, "-q", "pgbouncer.ini"], **self._as_user) as pooler:
            try:
                until(lambda: is_listening(port), "PgBouncer to start")
                yield url.replace(f":{self.port}/", f":{port}/")
            finally:
                pooler.kill()

    def close(self):
        self.stop()
        shutil.rmtree(self._folder)

    def _execute(self, statement):
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def _answers(self):
        assert self._process.poll() is None, (self._folder / "log").read_text()
        try:
            self._execute("SELECT 1")
        except psycopg.OperationalError:
            return False
        return True


class Redis:
    """A Redis or Valkey server with a port and a password. It keeps nothing on disk."""

    def __init__(self):
        self.port = free_port()
        self.url = f"redis://:{PASSWORD}@127.0.0.1:{self.port}/0"
        self.process = None
        self.start()

    def start(self):
        options = ["--bind", "127.0.0.1", "--port", str(self.port), "--requirepass", PASSWORD]
        self.process = subprocess.Popen(
            [server_binary(), *options, "--save", ""],
            stdout=subprocess.DEVNULL,
            cwd="/",
        )
        until(self._is_listening, "Redis to start")

    def close(self):
        self.process.kill()
        self.process.wait()

    def _is_listening(self):
        assert self.process.poll() is None, "Redis stopped"
        return is_listening(self.port)
