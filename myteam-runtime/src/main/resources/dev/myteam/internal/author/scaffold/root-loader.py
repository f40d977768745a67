#!/usr/bin/env python3
"""Chooses what `myteam get` prints for this folder. Delete it to get the standard layout."""

from __future__ import annotations

from pathlib import Path

from myteam.upgrade import print_upgrade_notice
from myteam.utils import (
    explain_roles,
    explain_skills,
    explain_tools,
    get_active_myteam_root,
    list_roles,
    list_skills,
    list_tools,
    print_directory_tree,
    print_instructions,
)


def main() -> int:
    base = Path(__file__).resolve().parent
    myteam = get_active_myteam_root(base)
    print_instructions(base)
    print_upgrade_notice(myteam)
    print_directory_tree(myteam.parent)
    explain_roles()
    list_roles(base, myteam, [])
    explain_skills()
    list_skills(base, myteam, [])
    explain_tools()
    list_tools(base, myteam, [])
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
