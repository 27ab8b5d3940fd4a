"""`changeover token`: who may use the HTTP server."""

from collections.abc import Sequence
from typing import Annotated

import typer

from service.cli.common import AsJson, open_database
from service.cli.output import display, print_json, tell
from service.runtime.identity import this_user
from service.views.tables import Cell, Column, Moment, table_of
from service.views.wording import NOTHING

app = typer.Typer(no_args_is_help=True, help="Create, list and revoke the HTTP server's tokens.")

Name = Annotated[str, typer.Argument(metavar="NAME", help="Its holder, for the audit trail.")]


@app.command()
def create(name: Name, as_json: AsJson = False) -> None:
    """Make a token and print it, this once."""
    from service.api.tokens import create_token

    with open_database(for_operator=True) as db:
        secret = create_token(db, name, this_user())
    if as_json:
        print_json({"name": name, "token": secret})
    else:
        print(secret)
    tell("Keep it now: only its hash is stored. It goes in CHANGEOVER_TOKEN, or on the login page.")


@app.command("list")
def list_all(as_json: AsJson = False) -> None:
    """List the tokens by name, the revoked ones too."""
    from service.api.tokens import list_tokens

    with open_database(for_operator=True) as db:
        tokens = list_tokens(db)
    if as_json:
        print_json(tokens)
    elif not tokens:
        tell("No tokens yet. Make one with `changeover token create NAME`.")
    else:
        created = [(Moment(x["created_at"], True), f" by {x['created_by']}") for x in tokens]
        revoked: list[Cell] = [
            (Moment(at, True), f" by {x['revoked_by']}") if (at := x["revoked_at"]) else NOTHING
            for x in tokens
        ]
        columns: dict[Column, Sequence[Cell]] = {
            Column("Name", "prose"): [token["name"] for token in tokens],
            Column("Created", "prose"): created,
            Column("Revoked", "prose"): revoked,
        }
        display(table_of("Tokens", columns))


@app.command()
def revoke(name: Name, as_json: AsJson = False) -> None:
    """Refuse a token from now on, in the browsers that logged in with it too."""
    from service.api.tokens import revoke_token

    with open_database(for_operator=True) as db:
        token = revoke_token(db, name, this_user())
    if as_json:
        print_json(token)
    else:
        tell(f"The token {name!r} is revoked.")
