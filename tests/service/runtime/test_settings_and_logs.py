import json
import logging
import ssl

import pytest

from changeover import InputError
from service.queue.broker import make_celery
from service.runtime.logs import LogFormatter
from service.runtime.settings import load_settings
from tests.support.servers import free_port


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "mysql://me:s3cret@db/runs"),
        ("DATABASE_URL", "postgresql://me:x@s3cret@db/runs"),
        ("DATABASE_URL", "postgresql://me:s3cret/x@db/runs"),
        ("DATABASE_URL", "postgresql://me:x s3cret@db/runs"),
        ("BROKER_URL", "redis://:s3cret#1@broker"),
        ("BROKER_URL", "redis://:s3cret@broker:port"),
        ("BROKER_URL", "amqp://me:s3cret@broker"),
        ("LEASE_SECONDS", "0"),
        ("LEASE_SECONDS", "soon"),
        ("MAX_QUEUED", "inf"),
        ("MAX_PRIORITY", "-1"),
        ("REQUIRE_TOKEN", "ture"),
        ("WARM_METHODS", "spt,tabo"),
        ("LOG_FORMAT", "xml"),
        ("WEBHOOK_FORMAT", "fax"),
        ("DATABASE_URL", "postgresql://me:s3cret@a:5432,b:port/runs"),
    ],
)
def test_a_bad_setting_is_named_and_its_password_is_not(name, value):
    with pytest.raises(InputError, match=f"^CHANGEOVER_{name}: ") as refusal:
        load_settings({f"CHANGEOVER_{name}": value})
    assert "s3cret" not in str(refusal.value)


@pytest.mark.parametrize("query", ["", "?ssl_ca_certs=ours.pem"])
def test_a_tls_brokers_certificate_is_checked(query):
    settings = load_settings({"CHANGEOVER_BROKER_URL": f"rediss://localhost/0{query}"})
    assert (
        make_celery(settings, "any").connection_for_write().ssl["ssl_cert_reqs"]
        == ssl.CERT_REQUIRED
    )


def test_the_servers_settings_come_from_the_environment():
    given = {"upload_bytes": 5, "jobs": 4, "time_limit": 3, "threads": 2, "priority": 0}
    environment = {f"CHANGEOVER_MAX_{name.upper()}": str(cap) for name, cap in given.items()}
    settings = load_settings(environment | {"CHANGEOVER_REQUIRE_TOKEN": "1"})
    assert {name: getattr(settings, f"max_{name}") for name in given} == given
    assert settings.require_token
    assert not load_settings({"CHANGEOVER_REQUIRE_TOKEN": "0"}).require_token


def test_by_default_a_dead_workers_run_is_requeued_and_sent_again_within_45_seconds():
    settings = load_settings({})
    assert settings.embedded
    assert settings.lease_seconds + 2 * settings.sweep_seconds < 45


@pytest.mark.parametrize("as_json", [True, False])
@pytest.mark.parametrize(
    "url",
    [
        "redis://:s3cret@host/0",
        "postgresql://me:a:s3cret%40@host/db",
        "x:///db?password=s3cret&a=1",
        "x:///db?password=raw&s3cret",
        "rediss://s3cret@host/0",
    ],
)
def test_logs_carry_the_run_id_and_never_a_password(url, as_json):
    error = OSError(f"cannot reach {url}")
    record = logging.makeLogRecord(
        {"msg": "Lost %s", "args": (url,), "exc_info": (OSError, error, None), "run_id": 12}
    )

    line = LogFormatter(as_json).format(record)

    assert "s3cret" not in line
    assert line.count("***") == 2
    assert json.loads(line)["run_id"] == 12 if as_json else "run_id=12" in line


@pytest.mark.stacks("embedded")
def test_servers_that_cannot_be_reached_are_named_without_their_passwords(cli, monkeypatch):
    address = f"127.0.0.1:{free_port()}"
    monkeypatch.setenv("CHANGEOVER_BROKER_URL", f"redis://:s3cret@{address}/0")
    status = cli("status")
    assert f"redis://:***@{address}/0 cannot be reached" in status.out

    monkeypatch.setenv("CHANGEOVER_DATABASE_URL", f"postgresql://me:s3cret@{address}/runs")
    listing = cli("runs")
    assert listing.code == 1
    assert f"postgresql://me:***@{address}/runs cannot be used" in listing.err
    assert "s3cret" not in status.out + status.err + listing.err
