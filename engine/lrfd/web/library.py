"""The pages that need no case: the provisions of a profile, and the differences between two."""

from __future__ import annotations

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

import lrfd
from lrfd.api.core import LATEST_EDITION
from lrfd.language.errors import did_you_mean, error
from lrfd.web.pages import page
from lrfd.web.provisions import provision_page
from lrfd.web.shelf import Shelf


def provisions(shelf: Shelf, request: Request, body: bytes) -> Response:
    query = request.query_params
    profile, words, own = shelf.find(query.get("profile") or LATEST_EDITION), query.get("words", ""), "own" in query
    found = lrfd.rules(words, profile.load())
    if own:
        found = [info for info in found if any(cite.layer == profile.id for cite in info.cites)]
    elif not words:  # inputs and statics are found by searching for them
        found = [info for info in found if any(cite.evidence != "mechanics" for cite in info.cites)]
    return HTMLResponse(page("provisions.html", shelf=shelf, profile=profile, words=words, own=own, found=found))


def provision(shelf: Shelf, request: Request, body: bytes) -> Response:
    profile, name = shelf.find(request.query_params.get("profile") or LATEST_EDITION), request.path_params["rule"]
    rule_set = profile.load()
    if name not in rule_set.rules:
        raise error(f'{profile.id} has no rule "{name}"', hint=did_you_mean(name, rule_set.rules))
    rule = rule_set.rules[name]
    related = {
        "Uses": [rule_set.rules[used] for used in rule.uses()],
        "Used by": [other for other in rule_set.rules.values() if name in other.uses()],
    }
    shown = provision_page(rule, rule_set)
    return HTMLResponse(page("provision.html", shelf=shelf, profile=profile, shown=shown, related=related))


def differences(shelf: Shelf, request: Request, body: bytes) -> Response:
    query = request.query_params
    new = shelf.find(query.get("new") or LATEST_EDITION)
    old = shelf.find(query["old"]) if query.get("old") else shelf.offered.get(new.load().packs[-1].base, new)
    found = lrfd.diff(old.load(), new.load())
    return HTMLResponse(page("differences.html", shelf=shelf, old=old, new=new, found=found))
