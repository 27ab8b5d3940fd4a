"""Schemathesis makes requests from the OpenAPI document, sound and faulty ones alike."""

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from service.api import tokens
from tests.support.benchmarks import TINY, play_benchmark
from tests.support.web import bearer, listening, make_app

CHECKS = [
    schemathesis.checks.not_a_server_error,
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
]
QUICK = settings(
    max_examples=8,
    phases=[Phase.generate],
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)


@pytest.mark.early
@pytest.mark.stacks("servers")  # PostgreSQL is the stricter about text and numbers
def test_no_request_gets_a_500_or_an_answer_that_the_document_does_not_promise(stack, db):
    play_benchmark(db)
    headers = bearer(tokens.create_token(db, "schemathesis", "tester"))
    app, statuses = make_app(stack, max_jobs=30, require_token=True), set()
    known = {"run_id": 1, "benchmark_id": 1, "instance_id": stack.get(1)["instance_id"]}
    suite = {"suite": "tiny", "definition": TINY}
    sound_bodies = {
        "/api/v1/runs": {"instance_id": known["instance_id"]},
        "/api/v1/benchmarks": suite,
        "/api/v1/schedules": suite,
    }

    def bring_near(case, index):
        """Random requests name nothing that exists, and would all fail at the first check."""
        case.path_parameters.update({name: known[name] for name in known if name in case.path})
        if isinstance(case.body, dict) and case.path in sound_bodies:
            one_field = list(case.body.items())[index % (len(case.body) or 1) :][:1]
            case.body = sound_bodies[case.path] | dict(one_field)

    def fuzz(operation):
        @seed(1)
        @QUICK
        @given(st.one_of(map(operation.as_strategy, GenerationMode)), st.integers(-8, 16))
        def send(case, index):
            if index >= 0:
                bring_near(case, index)
            statuses.add(case.call_and_validate(url, headers=headers, checks=CHECKS).status_code)

        send()

    with listening(app) as url:
        found = schemathesis.openapi.from_dict(app.openapi()).get_all_operations()
        # Once the instance is erased, other requests would get no further than a 404.
        for operation in sorted((x.ok() for x in found), key=lambda x: x.method == "delete"):
            fuzz(operation)
    assert statuses >= {200, 201, 202, 404, 422}
