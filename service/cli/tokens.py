"""`changeover token`: who may use the HTTP server."""

from typing import Annotated

import typer

from service.cli.common import AsJson, open_database
from service.cli.output import print_json, print_list, tell
from service.runtime.identity import this_user
from service.views.service import tokens_table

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
    nothing = "No tokens yet. Make one with `changeover token create NAME`."
    print_list(tokens, as_json, tokens_table, nothing)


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
